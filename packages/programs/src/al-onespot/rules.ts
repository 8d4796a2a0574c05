import { formatMoney, rule, type Field, type RecordLine, type Rule } from '@fisc/formats';
import { ruleBook } from '../reference/rule-book.js';
import { paymentDetail } from './payment-layouts.js';
import { returnDetail } from './return-layouts.js';

// prettier-ignore
export const fileRules = ruleBook('onespot', {
  record:          { level: 'rejects-file', description: 'A line is neither a detail nor the trailer, or follows the trailer.' },
  'no-trailer':    { level: 'rejects-file', description: 'The file ends without its trailer.' },
  trailer:         { level: 'rejects-file', description: 'A field of the trailer is not valid.' },
  'trailer-count': { level: 'rejects-file', description: "The trailer's count is not that of the details." },
  'trailer-total': { level: 'rejects-file', description: "The trailer's amount is not the sum of the details." },
  locality:        { level: 'rejects-file', description: 'The file names more than one locality.' },
  length:          { level: 'holds-item',   description: 'A detail runs past its last column.' },
  field:           { level: 'holds-item',   description: 'A field of a detail is not valid.' },
});

// prettier-ignore
export const detailRules = ruleBook('onespot', {
  sign:          { level: 'holds-item', description: 'A payment is negative, or a debit is not.' },
  'net-taxable': { level: 'holds-item', description: 'Net taxable is not the gross amount less deductions.' },
  'total-due':   { level: 'holds-item', description: 'Total due is not the tax less the discount, plus penalties and interest.' },
});

function signed(isRight: (amount: bigint) => boolean, message: string): Rule<RecordLine> {
  const field = paymentDetail.fields.amount;
  return rule(detailRules.sign.code, detailRules.sign.level, (line) => {
    const amount = field.read(line);
    return amount === null || isRight(amount) ? undefined : field.problem(line, message);
  });
}

export const paymentIsNotNegative = signed(
  (amount) => amount >= 0n,
  'A payment is never negative. Money that came back belongs in the debit export.',
);

export const debitIsNegative = signed(
  (amount) => amount < 0n,
  'A debit is negative, as in -15.00. Money that came in belongs in the payment export.',
);

type Money = Field<bigint>;

function addsUp(
  name: 'net-taxable' | 'total-due',
  result: Money,
  { plus, less }: { plus: readonly Money[]; less: Money },
): Rule<RecordLine> {
  return rule(detailRules[name].code, detailRules[name].level, (line) => {
    const [given, taken, ...added] = [result, less, ...plus].map((field) => field.read(line));
    if (given == null || taken == null || added.includes(null)) return undefined;
    const expected = added.reduce<bigint>((sum, each) => sum + (each ?? 0n), -taken);
    if (given === expected) return undefined;
    const message = `${result.name} is ${formatMoney(given)}, and the record's other amounts give ${formatMoney(expected)}. Correct one of them.`;
    return result.problem(line, message);
  });
}

const { gross, deductions, netTaxable, tax, discount, amount } = returnDetail.fields;
const { filingPenalty, paymentPenalty, interest } = returnDetail.fields;

export const returnAddsUp: readonly Rule<RecordLine>[] = [
  addsUp('net-taxable', netTaxable, { plus: [gross], less: deductions }),
  addsUp('total-due', amount, {
    plus: [tax, filingPenalty, paymentPenalty, interest],
    less: discount,
  }),
];
