import type { Finding, IsoDate } from '@fisc/formats';
import { plainPayment } from '../ach/items.js';
import type {
  Correction,
  Destination,
  Fault,
  FaultReason,
  Item,
  Money,
  Relayed,
} from '../items.js';
import { correctedBy, paymentMethods, reversalCodes } from './codes.js';
import type { Detail } from './detail-edits.js';
import { isAboutEnrollment, isAnswer } from './file-types.js';
import { fields, type DetailValues } from './layouts.js';

/** A FEIN, or an SSN and its post. */
const tinPattern = /^(\d{9})[A-Z]{0,4}$/;

export function destinationOf({ row, taxCode }: Detail): Destination {
  const { taxpayerId, periodEnd } = row.values;
  return {
    taxpayerId,
    tin: tinPattern.exec(taxpayerId?.replaceAll('-', '') ?? '')?.[1] ?? null,
    taxType: taxCode?.taxType ?? null,
    taxTypeCode: taxCode?.code ?? row.values.taxCode,
    periodEnd,
  };
}

const reasons: Readonly<Record<string, FaultReason>> = {
  [fields.taxCode.name]: 'unknown-tax-type',
  [fields.periodEnd.name]: 'unreadable-period',
  [fields.taxpayerId.name]: 'unidentified',
};

function faultOf({ field, agencyCode, message }: Finding): Fault {
  const reason = reasons[field ?? ''] ?? 'conflicting-details';
  return { reason, detail: agencyCode ? `Error ${agencyCode}. ${message}` : message };
}

function correctionOf(code: string, values: DetailValues): Correction {
  const given = {
    routingNumber: values.routingNumber,
    accountNumber: values.bankAccount,
    accountType: values.accountType && (values.accountType === 'S' ? 'savings' : 'checking'),
  };
  const named = (correctedBy[code] ?? []).filter((key) => given[key] !== null);
  return Object.fromEntries(named.map((key) => [key, given[key]]));
}

/**
 * @param error The record's first, if it has any.
 * @param fileDate Stands in for a settlement date that cannot be read.
 */
export function itemOf(subject: Detail, error: Finding | undefined, fileDate: IsoDate): Item {
  const { type, row, taxCode } = subject;
  const { values } = row;
  const { amount, confirmationNumber, traceNumber, errorCode1: code } = values;
  const place = { line: row.line, lastLine: row.lastLine };
  const outcome = error ? 'rejected' : 'accepted';
  if (type !== 'posting' && type !== 'reversal') {
    const isHeld = error && !isAnswer(type);
    return {
      kind: 'document',
      ...place,
      outcome: isHeld ? 'rejected' : 'accepted',
      amount: isAboutEnrollment(type) ? null : amount,
    };
  }

  const destination = destinationOf(subject);
  const relayed: Relayed = {
    ...destination,
    confirmationNumber,
    bankAccountNumber: values.bankAccount,
  };
  const fault = error ? faultOf(error) : null;
  const answer =
    type === 'reversal' && code !== null
      ? { code, reason: reversalCodes[code] ?? 'Not listed', originalTrace: traceNumber ?? '' }
      : null;
  if (answer?.code.startsWith('C'))
    return {
      kind: 'change_notice',
      ...place,
      outcome,
      ...answer,
      corrected: correctionOf(answer.code, values),
      relayed,
    };

  const entry: Omit<Money, 'amount'> = {
    method: paymentMethods[values.method ?? 'C'].method,
    submittedDate: values.settlementDate ?? fileDate,
    depositDate: values.settlementDate ?? fileDate,
    payerName: values.name,
    traceNumber,
  };
  const shared = { ...place, ...destination, ...entry, fault };
  if (amount === 0n && !answer) return { kind: 'prenote', ...shared, outcome };
  const money = { ...shared, relayed, outcome: error && amount ? 'suspense' : outcome } as const;
  if (type === 'reversal')
    return { kind: 'reversal', ...money, amount: amount ?? 0n, bankReturn: answer };
  const paymentType = taxCode?.paymentType === 'estimated' ? 'estimated' : 'return';
  return { ...plainPayment, ...money, amount, paymentType, fault: amount ? fault : null };
}
