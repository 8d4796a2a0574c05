import { fromDateColumn, type AgencyDb, type IsoDate } from '@fisc/db';
import { Refusal } from '../actions/refusal.js';
import { showDate } from '../calendar/dates.js';
import { settingDefinitions, type SettingName, type SettingValue } from './definitions.js';

export interface DatedSetting {
  readonly name: string;
  readonly subject: string;
  readonly effectiveFrom: IsoDate;
  /** Checked against its definition when it was set. */
  readonly value: unknown;
}

/** An agency's settings, for any date. */
export class Settings {
  /** @param rows Oldest first, by effective date and then by when they were set. */
  constructor(private readonly rows: readonly DatedSetting[]) {}

  static async load(db: AgencyDb): Promise<Settings> {
    const rows = await db.setting.findMany({ orderBy: [{ effectiveFrom: 'asc' }, { id: 'asc' }] });
    return new Settings(
      rows.map((row) => ({ ...row, effectiveFrom: fromDateColumn(row.effectiveFrom) })),
    );
  }

  find<N extends SettingName>(name: N, subject: string, on: IsoDate): SettingValue<N> | undefined {
    const inEffect = this.#history(name, subject).findLast((row) => row.effectiveFrom <= on);
    return inEffect?.value as SettingValue<N> | undefined;
  }

  /** Where a setting is missing, Fisc says so and does not guess. */
  require<N extends SettingName>(name: N, subject: string, on: IsoDate): SettingValue<N> {
    const value = this.find(name, subject, on);
    if (value) return value;
    const what = `${settingDefinitions[name].label}${subject && ` for ${subject}`}`;
    throw new Refusal(
      'SETTING_MISSING',
      `No ${what} is in effect on ${showDate(on)}. An admin can add one under Settings.`,
    );
  }

  /** The dates on which a setting takes a new value, in order. */
  changeDates(name: SettingName, subject: string): IsoDate[] {
    return this.#history(name, subject).map((row) => row.effectiveFrom);
  }

  #history(name: SettingName, subject: string): DatedSetting[] {
    return this.rows.filter((row) => row.name === name && row.subject === subject);
  }
}
