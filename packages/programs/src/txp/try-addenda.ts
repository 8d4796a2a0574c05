import { problemOnLine, rule, txpSegmentsIn } from '@fisc/formats';
import type { DeclaredReturn, Destination, Fault, IsoDate, PaymentType } from '../items.js';
import type { Finding } from '../program.js';
import { declaredReturn, readAddenda, tinOf, type Addenda } from './addenda.js';
import { keyOf } from './convention.js';
import { faultOf, suspends } from './holding-rule.js';
import type { TxpReading } from './read.js';
import { notTxpAdvice } from './wording.js';

export interface AddendaTrial {
  /** The money that comes with it. Without it, the addenda's amounts are compared with nothing. */
  readonly amount?: bigint | null;
  readonly today: IsoDate;
  readonly settings?: unknown;
}

export interface TriedAddenda extends Destination {
  readonly tin: string | null;
  /** The tax type code in words. */
  readonly taxTypeName: string | null;
  readonly paymentType: PaymentType;
  readonly amounts: readonly {
    readonly key: string;
    readonly label: string;
    readonly amount: bigint;
  }[];
  /** What the amounts come to, which the entry must be for. */
  readonly amount: bigint | null;
  readonly return: DeclaredReturn | null;
  /** Why a payment with this addenda would wait in suspense, if it would. */
  readonly fault: Fault | null;
  /** On line 1, with their columns in the text. */
  readonly findings: readonly Finding[];
}

export const addendaLength = 80;
/** Past this, the text is no addenda, and more of it would only cost time. */
const textLimit = 2000;

export const fitsOneAddenda = rule<string>('txp.length', 'error', (text) => {
  const { length } = text.trim().replace(/^705(.{0,80})\d{11}$/, '$1');
  if (length <= addendaLength) return undefined;
  return problemOnLine(1, `An addenda holds 80 characters, and this has ${length}. Shorten it.`);
});

export function tryAddenda(text: string, trial: AddendaTrial, reading: TxpReading): TriedAddenda {
  const { scheme, rules, findings } = reading;
  const segments = txpSegmentsIn(text.slice(0, textLimit));
  const addenda = readAddenda(segments, scheme, trial.amount ?? null, trial.today);
  const isTxp = suspends<Addenda>('txp.segment', 'unreadable-addenda', ({ segment }) =>
    segment ? undefined : problemOnLine(1, notTxpAdvice(scheme)),
  );
  const fault = faultOf(findings, [isTxp, ...rules.addenda], addenda);
  findings.check([fitsOneAddenda], text);
  const { taxpayerId, code, taxTypeCode, periodEnd } = addenda;
  return {
    taxpayerId,
    tin: tinOf(addenda, scheme),
    taxType: code?.taxType ?? null,
    taxTypeCode,
    taxTypeName: code?.name ?? null,
    paymentType: code?.paymentType ?? 'return',
    periodEnd,
    amounts: addenda.amounts.flatMap(({ type, amount }) =>
      type && amount !== null ? [{ key: keyOf(type), label: type.label, amount }] : [],
    ),
    amount: addenda.due,
    return: declaredReturn(addenda, scheme),
    fault,
    findings: findings.take(),
  };
}
