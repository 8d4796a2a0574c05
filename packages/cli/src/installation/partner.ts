import { randomUUID } from 'node:crypto';
import type { PartnerKind, PartnerMode, PartnerStage } from '@fisc/db';
import * as exchange from '@fisc/exchange';
import { ledgerOf, perform, Refusal } from '@fisc/ledger';
import type { ActionRequest, Ledger, Receipt } from '@fisc/ledger';
import { agencyNamed, commandLineAuthor, withDatabase } from './with-database.js';

interface Flags {
  readonly agency: string;
  readonly reason?: string;
  readonly json?: boolean;
  readonly demo?: boolean;
}

export interface AddFlags extends Flags {
  readonly programs: string;
  readonly name?: string;
  readonly kind: string;
}

export interface MoveFlags extends Flags {
  readonly program: string;
  readonly to: Lowercase<PartnerStage>;
  readonly override?: boolean;
}

export interface PasswordFlags extends Flags {
  readonly mode: Lowercase<PartnerMode>;
}

function act(
  { reason = 'From the command line', ...flags }: Flags,
  work: (ledger: Ledger, request: ActionRequest) => Promise<Receipt | Refusal>,
): Promise<Receipt> {
  return withDatabase(flags, async (database) => {
    const ledger = ledgerOf(database, await agencyNamed(database, flags.agency));
    const request = { author: commandLineAuthor(), reason, idempotencyKey: randomUUID() };
    const result = await work(ledger, request);
    if (result instanceof Refusal) throw result;
    return result;
  });
}

/** @param mode That of the password, if the action issued one. */
function print({ json }: Flags, { summary, secret }: Receipt, mode: string, facts: object): void {
  if (json) return console.log(JSON.stringify({ ...facts, [`${mode}Password`]: secret }));
  console.log(summary.join('\n'));
  if (secret) console.log(`The ${mode} password, which cannot be shown again: ${secret}`);
}

export async function add(login: string, flags: AddFlags): Promise<void> {
  const details = {
    login,
    name: flags.name ?? login,
    kind: flags.kind.toUpperCase().replace('-', '_') as PartnerKind,
    programs: flags.programs.split(/[,\s]+/).filter(Boolean),
    stage: 'TESTING' as const,
  };
  const receipt = await act(flags, (ledger, request) =>
    perform(ledger, exchange.addPartner, details, request),
  );
  print(flags, receipt, 'test', { login });
}

export async function move(login: string, flags: MoveFlags): Promise<void> {
  const { program, to: stage, override } = flags;
  const to = stage.toUpperCase() as PartnerStage;
  const receipt = await act(flags, async (ledger, request) => {
    const { id: partnerId } = await exchange.partnerWithLogin(ledger.db, login);
    const given = { partnerId, program, to, override };
    return perform(ledger, exchange.movePartnerStage, given, request);
  });
  print(flags, receipt, to === 'TESTING' ? 'test' : 'production', { login, program, stage });
}

export async function password(login: string, flags: PasswordFlags): Promise<void> {
  const mode = flags.mode.toUpperCase() as PartnerMode;
  const receipt = await act(flags, async (ledger, request) => {
    const { id: partnerId } = await exchange.partnerWithLogin(ledger.db, login);
    return perform(ledger, exchange.issuePartnerPassword, { partnerId, mode }, request);
  });
  print(flags, receipt, flags.mode, { login });
}
