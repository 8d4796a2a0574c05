import { isRoutingNumber, monthEnd, quote, toFinding } from '@fisc/formats';
import type { Finding, RuleHeading } from '@fisc/formats';
import { errorCodes, reversalCodes } from './codes.js';
import type { FileType } from './file-types.js';
import { detail, type DetailKey, type DetailRow, type ErrorsRow } from './layouts.js';
import { mandatoryFields } from './matrix.js';
import { rules } from './rules.js';
import type { TaxCode } from './tax-types.js';

export interface Detail {
  readonly type: FileType;
  readonly row: DetailRow;
  /** Its row of the agency's table. */
  readonly taxCode: TaxCode | undefined;
}

// prettier-ignore
const ruleOf: Partial<Record<DetailKey, RuleHeading>> = {
  createdOn:      rules.date,
  createdAt:      rules.time,
  taxCode:        rules['tax-type'],
  recordNumber:   rules['not-numeric'],
  amount:         rules.amount,
  settlementDate: rules.date,
  taxpayerId:     rules['taxpayer-id'],
  periodEnd:      rules.date,
  routingNumber:  rules['routing-number'],
  bankAccount:    rules['bank-account'],
  accountType:    rules['account-type'],
  holderType:     rules['holder-type'],
  method:         rules.method,
  traceNumber:    rules['trace-number'],
  calledOn:       rules.date,
  amountType1:    rules['amount-type'],
  amount1:        rules['first-amount'],
  amountType2:    rules['split-amount'],
  amount2:        rules['not-numeric'],
  amountType3:    rules['split-amount'],
  amount3:        rules['not-numeric'],
  action:         rules.action,
};

/** The record ID is left to the file's controls. */
const checkedKeys = (Object.keys(detail.columns) as DetailKey[]).filter(
  (key) => key !== 'recordId',
);

function unreadableFields({ row }: Detail): Finding[] {
  if (row.cellFaults.length === 0) return [];
  return checkedKeys.flatMap((key) => {
    const fault = row.faultIn(key);
    return fault ? toFinding(ruleOf[key] ?? rules.unreadable, row.problem(key, fault.message)) : [];
  });
}

function blankFields({ type, row }: Detail): Finding[] {
  return mandatoryFields(type, row.values)
    .filter((key) => row.values[key] === null && !row.faultIn(key))
    .map((key) => {
      const message = `${detail.columns[key].name} is blank. Fill it in.`;
      return toFinding(ruleOf[key] ?? rules.mandatory, row.problem(key, message));
    });
}

/** The edits of values that could be read. */
function* wrongValues({ type, row, taxCode }: Detail): Generator<[RuleHeading, DetailKey, string]> {
  const { values } = row;
  const { periodEnd, routingNumber, bankAccount, amountType1, method } = values;
  if (values.taxCode !== null && !taxCode)
    yield [
      rules['tax-type'],
      'taxCode',
      `${quote(values.taxCode)} is not one of the agency's tax type codes. Correct it, or have it added.`,
    ];
  if (taxCode?.taxType === 'individual-income' && /^(\d-?){9}$/.test(values.taxpayerId ?? ''))
    yield [
      rules['taxpayer-id'],
      'taxpayerId',
      'The SSN has no post. Write the letters of the post after its nine digits.',
    ];
  if (
    periodEnd &&
    periodEnd !== monthEnd(Number(periodEnd.slice(0, 4)), Number(periodEnd.slice(5, 7)))
  )
    yield [
      rules.date,
      'periodEnd',
      `The period cannot end on ${periodEnd}. Write the last day of a month.`,
    ];
  if (routingNumber !== null && !isRoutingNumber(routingNumber))
    yield [
      rules['routing-number'],
      'routingNumber',
      'The routing number fails its check digit. Look for a mistyped digit.',
    ];
  if (bankAccount !== null && !/^[\dA-Z-]{4,17}$/.test(bankAccount))
    yield [
      rules['bank-account'],
      'bankAccount',
      'The bank account number is not valid. Write 4 to 17 digits or letters.',
    ];
  if (type === 'initiation' && method !== null && method !== 'D')
    yield [rules.method, 'method', 'Only an ACH debit can be initiated. Write D.'];
  if (amountType1 !== null && amountType1.toUpperCase() !== 'T')
    yield [
      rules['amount-type'],
      'amountType1',
      'The first amount can only be tax. Write T, or leave it blank.',
    ];
  const extra = (['amount2', 'amountType2', 'amount3', 'amountType3'] as const).find(
    (key) => values[key],
  );
  if (extra)
    yield [
      rules['split-amount'],
      extra,
      'A payment cannot be split. Give all of it as one amount.',
    ];
}

function* wrongReversalCode({ row }: Detail): Generator<[RuleHeading, DetailKey, string]> {
  const { errorCode1: code, amount } = row.values;
  if (code === null && amount === 0n) return;
  if (code === null || !/^[CMR]/.test(code))
    yield [
      rules['reversal-code'],
      'errorCode1',
      'The record does not say why it is sent. Give a return or change code, such as R01.',
    ];
  else if (!reversalCodes[code])
    yield [
      rules['unlisted-code'],
      'errorCode1',
      `${code} is not one of the guide's codes. Ask the bank what it means.`,
    ];
}

export function checkDetail(subject: Detail): Finding[] {
  const wrong = [
    ...wrongValues(subject),
    ...(subject.type === 'reversal' ? wrongReversalCode(subject) : []),
  ];
  return [
    ...unreadableFields(subject),
    ...blankFields(subject),
    ...wrong.map(([rule, key, message]) => toFinding(rule, subject.row.problem(key, message))),
  ];
}

/** What a record of an acknowledgment says was wrong with the file that it answers. */
export function reportedErrors(row: ErrorsRow): Finding[] {
  const { recordNumber } = row.values;
  const what = recordNumber ? `record ${recordNumber} of the file` : 'the file';
  return ([1, 2, 3] as const).flatMap((place) => {
    const [key, code] = [`errorCode${place}`, row.values[`errorCode${place}`]] as const;
    const words = row.text(`errorMessage${place}`);
    if (code === null && words === '' && !row.faultIn(key)) return [];
    const meaning =
      errorCodes[code ?? ''] ?? reversalCodes[code ?? ''] ?? quote(words || row.text(key));
    const fix = code?.startsWith('8')
      ? 'Correct the file, and send it again.'
      : 'Look into that record.';
    const problem = row.problem(
      key,
      `The sender found fault with ${what} that this answers. ${meaning}. ${fix}`,
    );
    return toFinding({ ...rules.reported, agencyCode: code ?? undefined }, problem);
  });
}
