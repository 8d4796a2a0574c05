import type { IsoDate } from '@fisc/db';
import { input, maskIfTin, Refusal, showDate } from '@fisc/ledger';
import { SettingError } from '@fisc/programs';
import type { Program, SettingPart, SettingRow, TablePart, ValuePart } from '@fisc/programs';
import { programToSet } from './agency-programs.js';
import { subjectOf } from './program-settings.js';
import { openSetting, type SettingsInHand } from './sealed-settings.js';
import { openPart, type SettingsWithDb } from './stored-tables.js';

/** One of a program's declared settings, on one day. */
export interface DeclaredPart<Part extends SettingPart = SettingPart> {
  readonly program: Program;
  readonly name: string;
  readonly part: Part;
  /** What its values are kept under. */
  readonly subject: string;
  readonly on: IsoDate;
}

export function declaredParts(program: Program, on: IsoDate): DeclaredPart[] {
  return Object.entries(program.settings?.parts ?? {}).map(([name, part]) => ({
    ...{ program, name, part, on },
    subject: subjectOf(program.id, name),
  }));
}

export function isTable(declared: DeclaredPart): declared is DeclaredPart<TablePart> {
  return 'columns' in declared.part;
}

export function isValue(declared: DeclaredPart): declared is DeclaredPart<ValuePart> {
  return !isTable(declared);
}

/** How every change names its setting. */
export const partInput = {
  program: input.text(100),
  setting: input.text(100),
  effectiveFrom: input.date,
};

export interface PartNamed {
  readonly program: string;
  readonly setting: string;
  readonly effectiveFrom: IsoDate;
}

export function partToSet(held: SettingsInHand, named: PartNamed): DeclaredPart {
  const { program } = programToSet(held, named.program, named.effectiveFrom);
  const all = declaredParts(program, named.effectiveFrom);
  const found = all.find(({ name }) => name === named.setting);
  if (found) return found;
  const others = all.length > 0 ? ` It has ${all.map(({ name }) => name).join(', ')}.` : '';
  throw new Refusal('NOT_FOUND', `${program.name} has no such setting.${others}`, 'setting');
}

export function tableToSet(held: SettingsInHand, named: PartNamed): DeclaredPart<TablePart> {
  const declared = partToSet(held, named);
  if (isTable(declared)) return declared;
  throw new Refusal(
    'INVALID_INPUT',
    `"${declared.part.label}" is one value, not a table.`,
    'setting',
  );
}

export function valueOfPart(
  held: SettingsInHand,
  { subject, on, part }: DeclaredPart<ValuePart>,
): string | null {
  return (openSetting(held, 'program', subject, on) as string | null | undefined) ?? part.initial;
}

export async function rowsOfPart(
  held: SettingsWithDb,
  { subject, on, part }: DeclaredPart<TablePart>,
): Promise<readonly SettingRow[]> {
  return ((await openPart(held, subject, on)) as SettingRow[] | undefined) ?? part.initial;
}

/** It reads no row. */
export function rowCountOfPart(
  held: SettingsInHand,
  { subject, on, part }: DeclaredPart<TablePart>,
): number {
  const found = held.settings.find('program', subject, on);
  if (found && 'rowCount' in found) return found.rowCount;
  return ((openSetting(held, 'program', subject, on) as unknown[] | undefined) ?? part.initial)
    .length;
}

/** A setting may name a filer by its FEIN, or hold a bank account number. */
export function withNumbersMasked(text: string): string {
  return text.replace(/\d{9,}|\d{3}-\d\d-\d{4}|\d\d-\d{7}/g, maskIfTin);
}

/** A part in its stored form. `fieldOf` says which of the request's fields a fault is in. */
export function checkedPart(
  { program, name }: DeclaredPart,
  value: unknown,
  fieldOf: (place: SettingError['place']) => string | null,
): unknown {
  try {
    return (program.settings?.parse({ [name]: value }) as Record<string, unknown>)[name];
  } catch (error) {
    if (!(error instanceof SettingError)) throw error;
    throw new Refusal('INVALID_INPUT', withNumbersMasked(error.problem), fieldOf(error.place));
  }
}

export function changeHeading({ program, part, on }: DeclaredPart): string {
  return `Changes "${part.label}" of ${program.name} from ${showDate(on)}.`;
}
