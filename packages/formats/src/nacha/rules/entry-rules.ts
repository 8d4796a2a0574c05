import { problemOnLine } from '../../findings/finding.js';
import { rule } from '../../findings/rule.js';
import { formatMoney } from '../../values/numbers.js';
import { checkDigitOf } from '../codes.js';
import type { Entry } from '../entry.js';
import { entryDetail } from '../records/entry-detail.js';

// Every kind of entry has these fields in the same columns.
const { transactionCode, checkDigit } = entryDetail.fields;

const transactionCodeIsKnown = rule<Entry>('nacha.transaction-code', 'error', (entry) => {
  if (entry.purpose !== null) return undefined;
  return transactionCode.problem(
    entry.line,
    `Transaction code ${transactionCode.raw(entry.line)} is unknown. ` +
      'For a checking account, a credit is 22 and a debit is 27.',
  );
});

const checkDigitFits = rule<Entry>('nacha.check-digit', 'error', ({ line, receivingBank }) => {
  const [given, due] = [checkDigit.read(line), checkDigitOf(receivingBank)];
  if (given === null || given === due) return undefined;
  return checkDigit.problem(
    line,
    `The routing number ends in ${given}, but its first eight digits call for ${due}. ` +
      'Confirm the number with the bank.',
  );
});

const directionFitsBatch = rule<Entry>(
  'nacha.direction',
  'warning',
  ({ line, batch, direction }) => {
    if (batch.allows === 'both' || batch.allows === direction) return undefined;
    return transactionCode.problem(
      line,
      `This is a ${direction} in a batch of ${batch.allows}s. Use service class 200 to mix them.`,
    );
  },
);

const testEntryIsZero = rule<Entry>('nacha.amount-not-zero', 'error', (entry) => {
  const { purpose, amount } = entry;
  if (amount === 0n || (purpose !== 'prenote' && purpose !== 'zero-dollar')) return undefined;
  return entry.batch.entryLayout.fields.amount.problem(
    entry.line,
    `A ${purpose} entry moves no money, but this one has ${formatMoney(amount)}. ` +
      'Make the amount zero, or use the code of a live entry.',
  );
});

const liveEntryHasAmount = rule<Entry>('nacha.amount-zero', 'warning', (entry) => {
  if (entry.purpose !== 'live' || entry.amount !== 0n) return undefined;
  return entry.batch.entryLayout.fields.amount.problem(
    entry.line,
    'This live entry has no amount. Use the code of a prenote or of a zero-dollar entry.',
  );
});

const returnGivesReason = rule<Entry>('nacha.return-addenda', 'error', (entry) => {
  if (entry.purpose !== 'return') return undefined;
  if (entry.addenda.some(({ text }) => /^79[89]/.test(text))) return undefined;
  return problemOnLine(
    entry.line.number,
    'This return gives no reason. Add an addenda of type 99, or 98 for a change notice.',
  );
});

export const entryRules = [
  transactionCodeIsKnown,
  checkDigitFits,
  directionFitsBatch,
  testEntryIsZero,
  liveEntryHasAmount,
  returnGivesReason,
];
