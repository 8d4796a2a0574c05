import type { Item } from '../../items.js';
import type { Program } from '../../program.js';
import { returnChecks } from '../../reference/rule-book.js';
import { declareSettings } from '../../settings/declared.js';
import { yearStart } from '../calendar.js';
import { configurationsOf } from '../configuration.js';
import { linesOf, type Placement } from '../filing.js';
import { iowaProgram } from '../program.js';
import { iowaReference } from '../reference.js';
import { sampleClients } from '../sample.js';
import { paidComparison, summaryEdits, taxComparison } from './edits.js';
import { summary, summaryFile, type SummaryFiling } from './layout.js';

function itemsOf(filing: SummaryFiling, placement: Placement): Item[] {
  const { row } = filing;
  const declared = {
    form: summary.name,
    filing: row.values.returnType === 'A' ? 'replaces' : 'original',
    taxDue: 0n,
    declaresNoTax: true,
    lines: linesOf(row, ['withholding', 'credits', 'payments', 'total']),
  } as const;
  const comparisons = [taxComparison(filing) ?? [], paidComparison(filing) ?? []].flat();
  return [
    {
      kind: 'return',
      ...placement,
      submittedDate: null,
      return: placement.outcome === 'accepted' ? declared : null,
      information: { amount: row.values.withholding ?? 0n, comparisons },
    },
  ];
}

export const iaVsp: Program = iowaProgram({
  id: 'ia-vsp',
  name: 'Iowa verified summaries of payments',
  description: 'Iowa annual verified summaries of withholding payments, in bulk',
  layout: summary,
  file: summaryFile,
  settings: declareSettings({ configurations: configurationsOf(summary, []) }),
  telltales: ['withholding', 'total', 'returnType'],
  edits: summaryEdits,
  otherRules: returnChecks.filter(({ code }) => code !== 'return.period-mismatch'),
  enquiry: (periodEnd) => ({ since: yearStart(periodEnd) }),
  items: itemsOf,
  *sample(options) {
    for (const client of sampleClients(options)) {
      const { withholding } = client;
      const figures = { credits: 0n, payments: withholding, total: withholding };
      const period = { periodEnd: '2025-12-31', returnType: 'O' } as const;
      yield summaryFile.write(summary, { ...client, ...period, ...figures });
    }
  },
  reference: () =>
    iowaReference(summary, {
      introduction: [
        'Each row is one employer’s summary of a year: what its W-2s and 1099s show as withheld, beside its credits and payments.',
        'A summary is kept as an information return of the withholding account, with a confirmation number. It posts nothing, and belongs to no period, so it stands apart from the fourth quarter’s return.',
        'At intake it is set against the ledger: the withholding less credits against the tax on the year’s returns, and the payments against those posted to the year. A difference is a warning, and both figures stay on the summary, under Information Returns in the console.',
      ],
      fromTheGuide: [
        'The total must be the credits and the payments together, and should equal the withholding.',
        'One original for a year, and no amendment without it.',
      ],
      rulings: [
        'The period ends on December 31, whatever the filing frequency.',
        'A total that differs from the withholding is only a warning, as the guide says "should".',
        'An amendment replaces the summary, and is set against the ledger anew.',
        'A difference of under a dollar is rounding. The ledger’s payments include any that paid penalty or interest.',
      ],
    }),
});
