import { monthEnd } from '@fisc/formats';
import type { DeclaredReturn, Item } from '../../items.js';
import type { Program } from '../../program.js';
import { debitChecks, returnChecks } from '../../reference/rule-book.js';
import { declareSettings } from '../../settings/declared.js';
import { quarterStart } from '../calendar.js';
import { debitKeys } from '../columns.js';
import { configurationsOf } from '../configuration.js';
import { linesOf, type Placement } from '../filing.js';
import { debitRules, debitsOf, methodFacts } from '../payment.js';
import { iowaProgram } from '../program.js';
import { iowaReference } from '../reference.js';
import { rules } from '../rule-book.js';
import { paidSeparately, sampleClients } from '../sample.js';
import { returnEdits } from './edits.js';
import { claimsOf, returnFile, taxReturn, type ReturnFiling } from './layout.js';

const amounts = ['withholding', 'deposits', 'credits', 'balance', 'penalty', 'interest', 'total'];

function declaredIn(filing: ReturnFiling): DeclaredReturn {
  const { row } = filing;
  const { withholding, credits, returnType } = row.values;
  return {
    form: 'Withholding Return',
    filing: returnType === 'A' ? 'replaces' : 'original',
    taxDue: (withholding ?? 0n) - (credits ?? 0n),
    lines: linesOf(row, amounts),
    facts: methodFacts(filing),
    schedule: claimsOf(row).map(({ number, program, amount }) => ({
      line: row.line,
      schedule: 'Certificate Credits',
      description: `Credit program ${program}`,
      reference: number,
      amount,
    })),
  };
}

function itemsOf(filing: ReturnFiling, placement: Placement): Item[] {
  const { line, periodEnd, outcome } = placement;
  return [
    {
      kind: 'return',
      ...placement,
      submittedDate: null,
      return: outcome === 'accepted' ? declaredIn(filing) : null,
      ...(periodEnd && { coversFrom: quarterStart(periodEnd) }),
    },
    ...debitsOf(filing, placement, { paymentType: 'return', returnLine: line }),
  ];
}

export const iaReturn: Program = iowaProgram({
  id: 'ia-return',
  name: 'Iowa withholding returns',
  description: 'Iowa quarterly and annual withholding returns, in bulk',
  layout: taxReturn,
  file: returnFile,
  settings: declareSettings({
    configurations: configurationsOf(taxReturn, ['penalty', 'interest', ...debitKeys]),
  }),
  telltales: ['returnType', 'withholding', 'method'],
  edits: returnEdits,
  otherRules: [rules.certificate, ...returnChecks, ...debitChecks, ...debitRules],
  enquiry: (periodEnd, row) => ({
    since: quarterStart(periodEnd),
    credentials: claimsOf(row).map(({ number }) => ({ kind: 'credit-certificate', value: number })),
  }),
  items: itemsOf,
  *sample(options) {
    const periodEnd = monthEnd(2026, 3 * (1 + (options.seed % 3)));
    let index = 0;
    for (const client of sampleClients(options)) {
      const credits = index++ % 5 === 2 ? 25_000n : 0n;
      const credit = { number: `${260_000_000_000 + index}`, program: '260E', amount: credits };
      const figures = { deposits: 0n, credits, ...paidSeparately(client.withholding - credits) };
      const values = { ...client, periodEnd, returnType: 'O', ...figures } as const;
      yield returnFile.write(taxReturn, values, credits > 0n ? [{ credit }] : []);
    }
  },
  reference: () =>
    iowaReference(taxReturn, {
      introduction: [
        'Each row is one employer’s return for a quarter, or for a year, and may end in any number of certificate credits.',
        'The return posts the only tax of its quarter: the withholding less credits. Deposits are not taken off it, because they are payments, which count when their money comes.',
        'A monthly or semi-monthly filer has monthly periods, so the tax posts to the quarter’s last month. Any credit in the two months before it is carried there, and keeps its date. Money that names one of those months later stays in it, until a clerk moves it or an amendment gathers it.',
        'Method E schedules a debit, which is rejected if the return is.',
      ],
      fromTheGuide: [
        'One original for a period, and no amendment without it.',
        'Credits may not pass the withholding, and a certificate must be the permit’s for the period.',
      ],
      rulings: [
        'The balance is the withholding less deposits less credits. The guide’s own words leave the credits out.',
        'Where deposits overpay, the balance and the total may be negative, or zero. No other amount may be negative.',
        'An amendment states the whole period again, and replaces what was filed.',
        'An annual filer’s period ends on December 31, and every other filer’s with a quarter.',
        'A certificate credit starts with the letters `CC`, and its amount is whole dollars. Credits beyond the certificates listed pass with a warning, as do certificates until the account has one registered.',
      ],
    }),
});
