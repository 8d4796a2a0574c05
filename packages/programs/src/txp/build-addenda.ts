import { problemOnLine, toFinding, writeTxp } from '@fisc/formats';
import type { Finding } from '../program.js';
import {
  objections,
  tidy,
  type AddendaRequest,
  type Objection,
  type Tidied,
} from './addenda-request.js';
import { entryIdOf } from './entry-id.js';
import { writePeriodEnd } from './period.js';
import { bankAccountNameOf, type Element, type Scheme } from './scheme.js';
import { addendaLength } from './try-addenda.js';

/** All that a filer's bank needs to send the payment. */
export interface BuiltAddenda {
  readonly addenda: string;
  readonly entryAmount: bigint;
  /** 22, or 24 for a return with nothing to pay. */
  readonly transactionCode: 22 | 24;
  /** Null, with a warning, if the agency has not given its bank account. */
  readonly routingNumber: string | null;
  readonly accountNumber: string | null;
  /** These three are null where the agency leaves them to the filer. */
  readonly entryId: string | null;
  readonly entryMark: string | null;
  readonly batchDescription: string | null;
  readonly findings: readonly Finding[];
}

/** Each finding's `field` names a field of the request, such as `periodEnd` or `amounts.T`. */
export interface RefusedAddenda {
  readonly addenda: null;
  readonly findings: readonly Finding[];
}

function textOf(element: Element, tidied: Tidied, scheme: Scheme): string {
  const slot = scheme.amounts.findIndex(
    ({ type, amount }) => type === element || amount === element,
  );
  const written = tidied.amounts[slot];
  switch (element.holds) {
    case 'taxpayer-id':
      return tidied.taxpayerId;
    case 'fein':
      return tidied.fein;
    case 'tax-type':
      return tidied.code?.code ?? '';
    case 'period':
      return writePeriodEnd(tidied.periodEnd ?? '', scheme.convention);
    case 'amount-type':
      return written?.type.code ?? '';
    case 'amount':
      return written?.amount.toString().padStart(element.width ?? 0, '0') ?? '';
    case 'verification':
      return scheme.elements.find(({ holds }) => holds === 'verification') === element
        ? tidied.verification
        : '';
    default:
      return element.text ?? '';
  }
}

function segmentOf(tidied: Tidied, scheme: Scheme): string {
  const texts = scheme.elements.map((element) => textOf(element, tidied, scheme));
  // An empty element at the end is left out, unless the convention spells it out.
  const last = scheme.elements.findLastIndex(
    ({ text }, index) => texts[index] || text !== undefined,
  );
  return writeTxp(texts.slice(0, last + 1));
}

function refusal(found: readonly Objection[]): RefusedAddenda {
  const heading = { code: 'txp.request', level: 'error' } as const;
  const findings = found.map(([field, message]) =>
    toFinding(heading, { ...problemOnLine(null, message), field }),
  );
  return { addenda: null, findings };
}

const noBankAccount = toFinding(
  { code: 'txp.no-bank-account', level: 'warning' },
  problemOnLine(null, "The agency's bank account is not set here. Ask the agency for its numbers."),
);

export function buildAddenda(
  request: AddendaRequest,
  scheme: Scheme,
): BuiltAddenda | RefusedAddenda {
  const { convention, bankAccounts, accountMask } = scheme;
  const tidied = tidy(request, scheme);
  const found = [...objections(request, tidied, scheme)];
  if (found.length > 0 || !tidied.code) return refusal(found);
  const addenda = segmentOf(tidied, scheme);
  if (addenda.length > addendaLength) {
    return refusal([['amounts', 'This does not fit in one addenda. Pay it in parts.']]);
  }
  const receiver = bankAccounts[bankAccountNameOf(scheme, tidied.code)];
  const named = accountMask ? tidied.accountNumber : tidied.taxpayerId;
  return {
    addenda,
    entryAmount: tidied.total,
    transactionCode: tidied.total === 0n ? 24 : 22,
    routingNumber: receiver?.routing ?? null,
    accountNumber: receiver?.account ?? null,
    entryId: convention.entryId ? entryIdOf(scheme, tidied.code, named) : null,
    entryMark: convention.entryMark ?? null,
    batchDescription: convention.batchDescription ?? null,
    findings: receiver ? [] : [noBankAccount],
  };
}
