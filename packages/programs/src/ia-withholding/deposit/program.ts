import { monthEnd } from '@fisc/formats';
import type { Item } from '../../items.js';
import type { Program } from '../../program.js';
import { debitChecks, returnChecks } from '../../reference/rule-book.js';
import { declareSettings } from '../../settings/declared.js';
import { choiceOf, valueTypes } from '../../settings/value-types.js';
import { quarterEnd } from '../calendar.js';
import { debitKeys } from '../columns.js';
import { configurationsOf } from '../configuration.js';
import { linesOf, type Placement } from '../filing.js';
import { balanceOf, type Paying } from '../payment-edits.js';
import { debitRules, debitsOf, methodFacts } from '../payment.js';
import { iowaProgram } from '../program.js';
import { iowaReference } from '../reference.js';
import { paidSeparately, sampleClients } from '../sample.js';
import { depositEdits } from './edits.js';
import { deposit, depositFile } from './layout.js';

const settings = declareSettings({
  configurations: configurationsOf(deposit, ['balance', 'penalty', ...debitKeys]),
  dueDates: {
    label: 'Deposits’ due dates',
    help: 'The agency’s calendar of deposits. A period that is not listed is due when its month is, by the due dates of the withholding tax.',
    columns: {
      frequency: { label: 'Frequency', type: choiceOf('semi-monthly', 'monthly') },
      periodEnd: { label: 'Period end', type: valueTypes.date },
      dueDate: { label: 'Due date', type: valueTypes.date },
    },
    key: ['frequency', 'periodEnd'],
    initial: [],
    check: ({ periodEnd = '', dueDate = '' }) =>
      dueDate < periodEnd ? 'It would be due before its period ends.' : undefined,
  },
});

function itemsOf(filing: Paying, placement: Placement): Item[] {
  const { periodEnd, outcome } = placement;
  const amount = balanceOf(filing) ?? 0n;
  const keys = ['withholding', 'credits', 'balance', 'penalty', 'interest', 'total'];
  const declared = {
    form: 'Withholding Deposit',
    filing: 'original',
    taxDue: amount,
    lines: linesOf(filing.row, keys),
    facts: methodFacts(filing),
  } as const;
  // The code tells apart equal deposits that pay the same quarter on the same day.
  const toItsQuarter = periodEnd && {
    periodEnd: quarterEnd(periodEnd),
    taxTypeCode: `D${periodEnd.slice(5).replace('-', '')}`,
  };
  return [
    {
      kind: 'return',
      ...placement,
      submittedDate: null,
      return: outcome === 'accepted' ? declared : null,
      information: { amount, isRepeatable: true },
    },
    ...debitsOf(filing, { ...placement, ...toItsQuarter }, { paymentType: 'estimated' }),
  ];
}

export const iaDeposit: Program = iowaProgram({
  id: 'ia-deposit',
  name: 'Iowa withholding deposits',
  description: 'Iowa semi-monthly and monthly withholding deposits, in bulk',
  layout: deposit,
  file: depositFile,
  settings,
  telltales: ['withholding', 'credits', 'method'],
  edits: depositEdits,
  otherRules: [
    ...returnChecks.filter(({ code }) => !code.startsWith('return.')),
    ...debitChecks.filter(({ code }) => code !== 'debit.return-rejected'),
    ...debitRules,
  ],
  dueDates({ dueDates }) {
    const listed = new Map(dueDates.map((row) => [row.frequency + row.periodEnd, row.dueDate]));
    return (periodEnd, { filingFrequency }) => listed.get(filingFrequency + periodEnd);
  },
  items: itemsOf,
  *sample(options) {
    const end = monthEnd(2026, 1 + (options.seed % 9)) ?? '';
    let index = 0;
    for (const client of sampleClients(options)) {
      // Every second employer deposits twice a month.
      const periodEnd = index++ % 4 === 1 ? `${end.slice(0, 8)}15` : end;
      const amounts = { credits: 0n, ...paidSeparately(client.withholding) };
      yield depositFile.write(deposit, { ...client, periodEnd, ...amounts });
    }
  },
  reference: () =>
    iowaReference(deposit, {
      introduction: [
        'Each row is one employer’s deposit for half a month or a month. Both frequencies may share a file.',
        'A deposit is kept as an information return, with a confirmation number. It posts no tax, which the quarter’s return (`ia-return`) declares once, and no payment, which posts only when its money comes.',
        'Method E schedules a debit. It pays the period in which the quarter ends, where the return’s tax will be. Money that is sent separately posts to the month that it names, and the return gathers it.',
      ],
      fromTheGuide: [
        'The period must fit the permit’s frequency. Credits may not pass the withholding, and the balance and the total must add up.',
      ],
      rulings: [
        'A semi-monthly period ends on the 15th or the last day of a month. A quarterly or annual filer makes no deposits.',
        'A period may have any number of deposits, as a large one takes a second payment. The very same debit is refused as a duplicate.',
        'A deposit’s debit is an estimated payment. Its tax type code is `D` with the month and day on which the deposit’s period ends, as in `D0115`.',
        'The guide gives no due dates. They come from the setting `dueDates`, or else from the month’s period.',
      ],
    }),
});
