import { randomUUID } from 'node:crypto';
import {
  declaredParts,
  isTable,
  isValue,
  loadProgramTableFrom,
  loadSettings,
} from '@fisc/exchange';
import { partToSet, programToSet, rowsOfPart, setProgramValue, valueOfPart } from '@fisc/exchange';
import type { DeclaredPart, PartNamed, SettingsWithDb } from '@fisc/exchange';
import { isIsoDate } from '@fisc/formats';
import { ledgerOf, perform, Refusal, todayOf } from '@fisc/ledger';
import type { ActionRequest, Ledger, Receipt } from '@fisc/ledger';
import type { SettingRow } from '@fisc/programs';
import { columns, openSource, print, printJson } from '../report/index.js';
import { UsageError } from '../usage-error.js';
import { agencyNamed, commandLineAuthor, withDatabase } from './with-database.js';

interface ProgramFlags {
  readonly agency: string;
  readonly program: string;
  readonly demo?: boolean;
}

export interface ShowFlags extends ProgramFlags {
  readonly setting?: string;
  readonly on?: string;
  readonly json?: boolean;
}

export interface ChangeFlags extends ProgramFlags {
  readonly setting: string;
  readonly from?: string;
  readonly reason: string;
  readonly dryRun?: boolean;
}

export interface LoadFlags extends ChangeFlags {
  readonly add?: boolean;
}

function dayIn(flag: string, text: string | undefined): string | undefined {
  if (text === undefined || isIsoDate(text)) return text;
  throw new UsageError(`${flag} takes a date written as 2026-01-31, not "${text}".`);
}

function withLedger<T>(flags: ProgramFlags, work: (ledger: Ledger) => Promise<T>): Promise<T> {
  return withDatabase(flags, async (database) =>
    work(ledgerOf(database, await agencyNamed(database, flags.agency))),
  );
}

interface Shown {
  readonly declared: DeclaredPart;
  readonly value: string | null | readonly SettingRow[];
}

async function shownOf(held: SettingsWithDb, declared: DeclaredPart): Promise<Shown> {
  if (isTable(declared)) return { declared, value: await rowsOfPart(held, declared) };
  return { declared, value: isValue(declared) ? valueOfPart(held, declared) : null };
}

function summaryLine({ declared: { name, part }, value }: Shown): string[] {
  if (typeof value === 'string' || value === null) return [name, value ?? 'not set', part.label];
  return [name, `${value.length} ${value.length === 1 ? 'row' : 'rows'}`, part.label];
}

function linesOf({ declared, value }: Shown): string[] {
  if (!isTable(declared) || typeof value !== 'object') return [`${String(value ?? 'not set')}\n`];
  const names = Object.keys(declared.part.columns);
  return columns([names, ...(value ?? []).map((row) => names.map((name) => row[name] ?? ''))]);
}

export async function show(flags: ShowFlags): Promise<void> {
  const { program, setting } = flags;
  const asked = dayIn('--on', flags.on);
  const all = await withLedger(flags, async (ledger) => {
    const on = asked ?? todayOf(ledger);
    const held = { ...(await loadSettings(ledger)), db: ledger.db };
    const parts = setting
      ? [partToSet(held, { program, setting, effectiveFrom: on })]
      : declaredParts(programToSet(held, program, on).program, on);
    return Promise.all(parts.map((declared) => shownOf(held, declared)));
  });
  if (flags.json)
    return printJson(Object.fromEntries(all.map(({ declared, value }) => [declared.name, value])));
  if (all.length === 0) return print([`${program} declares no settings.\n`]);
  return print(setting ? all.flatMap(linesOf) : columns(all.map(summaryLine)));
}

async function change(
  flags: ChangeFlags,
  act: (ledger: Ledger, named: PartNamed, request: ActionRequest) => Promise<Receipt | Refusal>,
): Promise<void> {
  const { program, setting, reason, dryRun } = flags;
  const from = dayIn('--from', flags.from);
  const result = await withLedger(flags, (ledger) =>
    act(
      ledger,
      { program, setting, effectiveFrom: from ?? todayOf(ledger) },
      { author: commandLineAuthor(), reason, idempotencyKey: randomUUID(), preview: dryRun },
    ),
  );
  if (!(result instanceof Refusal)) {
    await print(result.summary.map((sentence) => `${sentence}\n`));
    if (dryRun) console.error('This was a dry run: nothing is changed.');
    return;
  }
  const isMisuse = result.field !== null && !['fileId', 'value'].includes(result.field);
  if (isMisuse) throw new UsageError(result.message);
  await print([`${result.message}\n`]);
  process.exitCode = 1;
}

export async function load(path: string, flags: LoadFlags): Promise<void> {
  const command = loadProgramTableFrom(await openSource(path));
  const mode = flags.add ? 'add' : 'replace';
  await change(flags, (ledger, named, request) =>
    perform(ledger, command, { ...named, mode }, request),
  );
}

export function set(value: string, flags: ChangeFlags): Promise<void> {
  return change(flags, (ledger, named, request) =>
    perform(ledger, setProgramValue, { ...named, value }, request),
  );
}
