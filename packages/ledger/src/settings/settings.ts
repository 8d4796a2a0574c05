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

  /** @param setBy Leaves out what was set after this moment, whatever its effective date. */
  static async load(db: AgencyDb, setBy?: Date | null): Promise<Settings> {
    const rows = await db.setting.findMany({
      where: setBy ? { action: { performedAt: { lte: setBy } } } : {},
      orderBy: [{ effectiveFrom: 'asc' }, { id: 'asc' }],
    });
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

  /** All that a setting has ever been set for. */
  subjects(name: SettingName): string[] {
    return [...new Set(this.rows.filter((row) => row.name === name).map((row) => row.subject))];
  }

  #history(name: SettingName, subject: string): DatedSetting[] {
    return this.rows.filter((row) => row.name === name && row.subject === subject);
  }
}
