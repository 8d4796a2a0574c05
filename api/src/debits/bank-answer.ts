import type { BankAnswerKind, BankAnswerResult } from '@fisc/db';
import { changeReasons, returnReasons } from '@fisc/programs';
import { defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { amountFilters, dateFilters, filter } from '../lists/filters.js';
import { byAmount, byArrival, defineList, sortedBy } from '../lists/list.js';
import { SourceLocation } from '../transmissions/source-location.js';

const KindType = defineEnum<BankAnswerKind>('BankAnswerKind', 'How a bank answered an entry.', {
  RETURN: 'It sent a debit or a prenote back.',
  CHANGE_NOTICE: 'It took the entry, and corrects the details for the next.',
});

const ResultType = defineEnum<BankAnswerResult>('BankAnswerResult', 'What came of an answer.', {
  PAYMENT_REVERSED: 'The payment is reversed, and its balance reopened.',
  PRENOTE_FAILED: 'The bank account failed its test.',
  ACCOUNT_CORRECTED: 'The enrollment has the corrected bank account.',
  REPEATED: 'The same was said before. Any money is in suspense.',
  NOT_APPLIED: 'There was nothing to reverse or correct. Any money is in suspense.',
  UNMATCHED: 'No entry has its trace number and amount. Any money is in suspense.',
});

defineRecord('BankAnswer', {
  description: "A return or a change notice from a taxpayer's bank, and what came of it.",
  permission: 'READ_LEDGER',
  links: {
    debit: { to: 'Debit', by: 'debitId', nullable: true, description: 'The debit that it names.' },
    enrolment: {
      to: 'Enrolment',
      by: 'enrolmentId',
      nullable: true,
      description: 'The enrollment of the debit or prenote that it names.',
    },
  },
  fields: (t) => ({
    kind: t.expose('kind', { type: KindType, description: 'A return or a change notice.' }),
    code: t.exposeString('code', { description: "The bank's code, such as `R01`." }),
    reason: t.string({
      description: 'The code in words.',
      resolve({ kind, code }) {
        return (kind === 'RETURN' ? returnReasons : changeReasons)[code] ?? 'Code not in the table';
      },
    }),
    originalTrace: t.exposeString('originalTrace', { description: 'The trace number it names.' }),
    amount: t.expose('amount', { type: 'Money', description: 'What the bank took back.' }),
    result: t.expose('result', { type: ResultType, description: 'What came of it.' }),
    receivedDate: t.expose('receivedDate', { type: 'Date', description: 'When its file came.' }),
    source: t.field({ type: SourceLocation, description: 'Its lines.', resolve: (row) => row }),
  }),
});

const answers = defineList('BankAnswer', {
  permission: 'READ_LEDGER',
  sums: 'amount',
  orders: { ...byArrival, ...byAmount, ...sortedBy('CODE', 'code', 'code') },
  filters: {
    kind: filter(KindType, 'Only those of this kind.', (kind) => ({ kind })),
    code: filter('String', 'Only those with this code.', (code) => ({
      code: code.trim().toUpperCase(),
    })),
    result: filter([ResultType], 'Only those with one of these results.', (results) => ({
      result: { in: results },
    })),
    ...dateFilters('received', (receivedDate) => ({ receivedDate })),
    ...amountFilters((amount) => ({ amount })),
  },
});

answers.addToQuery('bankAnswers', { description: 'The returns and change notices that came.' });
answers.addTo('Debit', 'answers', { by: 'debitId', description: 'What the bank said of it.' });
answers.addTo('Enrolment', 'answers', {
  by: 'enrolmentId',
  description: 'What the bank said of its debits and prenotes.',
});
