import type { Field, RecordLine } from '@fisc/formats';
import type { DebitRequestItem, ReturnItem } from '../items.js';
import type { CredentialCheck, CredentialKind, Register } from '../register.js';
import { debit } from './records/debit.js';
import { returnFields } from './records/returns.js';
import { rules } from './rules.js';
import type { Submission } from './submission.js';

/** A return or a debit that has passed through every check but those of the agency's records. */
export interface Pending {
  readonly submission: Submission;
  readonly line: RecordLine;
  readonly item: Omit<ReturnItem, 'outcome'> | Omit<DebitRequestItem, 'outcome'>;
}

type Kind = Extract<CredentialKind, 'licence' | 'signature-code'>;
type Outcomes = Record<Exclude<CredentialCheck, 'matches'>, [keyof typeof rules, string]>;

// prettier-ignore
const outcomes: Record<Kind, Outcomes> = {
  'licence': {
    differs:      ['license-differs',   'This license is not in force for the account. Write the number on its current license.'],
    unregistered: ['license-unknown',   'The account has no license in force, so this one is not checked. The agency can register it.'],
  },
  'signature-code': {
    differs:      ['signature-differs', 'The signature code is not the one registered for the account. Write that one, or register this.'],
    unregistered: ['signature-unknown', 'The account has no signature code in force, so this one is not checked. The agency can register it.'],
  },
};

function credentialsOf({ line }: Pending): { kind: Kind; field: Field<string>; value: string }[] {
  const fields: [Kind, Field<string>][] =
    line.layout === debit
      ? [['licence', debit.fields.license]]
      : [
          ['licence', returnFields.license],
          ['signature-code', returnFields.signature],
        ];
  return fields.flatMap(([kind, field]) => {
    const value = line.layout && field.read(line);
    return value ? [{ kind, field, value }] : [];
  });
}

/** An unknown account is left to the ledger, which says so for every program alike. */
export async function checkCredentials(
  register: Register,
  batch: readonly Pending[],
): Promise<void> {
  const asked = batch.flatMap((pending) => {
    const { taxpayerId, taxType, periodEnd } = pending.item;
    if (!taxpayerId || !periodEnd) return [];
    return [{ pending, taxpayerId, taxType, periodEnd, credentials: credentialsOf(pending) }];
  });
  if (asked.length === 0) return;
  const standings = await register.standings(
    asked.map(({ taxpayerId, taxType, periodEnd, credentials }) => ({
      ...{ taxpayerId, taxType, periodEnd },
      credentials: credentials.map(({ kind, value }) => ({ kind, value })),
    })),
  );
  for (const [index, { pending, credentials }] of asked.entries()) {
    for (const [place, { kind, field }] of credentials.entries()) {
      const check = standings[index]?.credentials[place] ?? 'matches';
      if (check === 'matches') continue;
      const [rule, message] = outcomes[kind][check];
      pending.submission.flag(rules[rule], pending.line, field, message);
    }
  }
}
