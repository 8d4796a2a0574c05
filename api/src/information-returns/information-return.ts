import { informationReturnNumber, readComparisons } from '@fisc/exchange';
import { readReturnFacts, readReturnLines, type ReturnFact } from '@fisc/ledger';
import type { LedgerComparison } from '@fisc/programs';
import { builder } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { containing, dateFilters, filter, idFilter } from '../lists/filters.js';
import { byAmount, byArrival, defineList, sortedBy } from '../lists/list.js';
import { ReturnKindType, ReturnLineType } from '../returns/tax-return.js';
import { SourceLocation, sourceOf } from '../transmissions/source-location.js';

const LedgerComparisonType = builder.objectRef<LedgerComparison>('LedgerComparison').implement({
  description: "A filer's figure beside the ledger's, as that stood at the time of filing.",
  fields: (t) => ({
    label: t.exposeString('label', { description: 'What is compared.' }),
    declared: t.expose('declared', { type: 'Money', description: "The filer's figure." }),
    recorded: t.expose('recorded', { type: 'Money', description: "The ledger's figure." }),
    difference: t.field({
      type: 'Money',
      description: "The filer's figure less the ledger's.",
      resolve: ({ declared, recorded }) => declared - recorded,
    }),
    agrees: t.exposeBoolean('agrees', { description: 'Whether they agree but for rounding.' }),
  }),
});

const FactType = builder.objectRef<ReturnFact>('InformationReturnFact').implement({
  description: 'Something that an information return says, and that is no figure.',
  fields: (t) => ({
    label: t.exposeString('label', { description: 'What it is about.' }),
    value: t.exposeString('value', { description: 'What is said.' }),
  }),
});

defineRecord('InformationReturn', {
  description: 'A filing that posts nothing, such as a notice of deposit or an annual summary.',
  permission: 'READ_LEDGER',
  lookUp: true,
  links: { account: { to: 'Account', by: 'accountId', description: 'Whose it is.' } },
  fields: (t) => ({
    confirmationNumber: t.string({
      description: 'The number that its filer was given.',
      resolve: ({ id }) => informationReturnNumber(id),
    }),
    form: t.exposeString('form', { description: 'The name of its form.' }),
    periodEnd: t.expose('periodEnd', { type: 'Date', description: 'The last day that it covers.' }),
    kind: t.expose('kind', {
      type: ReturnKindType,
      description: 'Whether it is an original or an amendment.',
    }),
    isReplaced: t.boolean({
      description: 'Whether a later amendment has taken its place.',
      resolve: async ({ id, accountId, form, periodEnd }, _, { rows }) =>
        (await rows.all('InformationReturn', 'accountId', accountId)).some(
          (other) =>
            other.id > id &&
            other.kind === 'REPLACEMENT' &&
            other.form === form &&
            other.periodEnd.getTime() === periodEnd.getTime(),
        ),
    }),
    amount: t.expose('amount', { type: 'Money', description: 'Its chief figure.' }),
    lines: t.field({
      type: [ReturnLineType],
      description: "Its lines, in the form's order.",
      resolve: (filed) => readReturnLines(filed),
    }),
    facts: t.field({
      type: [FactType],
      description: 'What else it says.',
      resolve: (filed) => readReturnFacts(filed),
    }),
    comparisons: t.field({
      type: [LedgerComparisonType],
      description: "Its figures beside the ledger's.",
      resolve: (filed) => readComparisons(filed),
    }),
    agrees: t.exposeBoolean('agrees', {
      nullable: true,
      description: 'Whether all its comparisons agree. Null if it has none.',
    }),
    submittedDate: t.expose('submittedDate', {
      type: 'Date',
      description: 'The day on which it was legally filed.',
    }),
    processedAt: t.expose('processedAt', { type: 'DateTime', description: 'When it was stored.' }),
    source: t.field({
      type: SourceLocation,
      nullable: true,
      description: 'Its lines in the file that it came in.',
      resolve: sourceOf,
    }),
  }),
});

const informationReturns = defineList('InformationReturn', {
  permission: 'READ_LEDGER',
  sums: 'amount',
  orders: {
    ...byArrival,
    ...byAmount,
    ...sortedBy('FORM', 'form', 'form'),
    ...sortedBy('PERIOD_END', 'periodEnd', 'period end'),
    ...sortedBy('SUBMITTED', 'submittedDate', 'submitted date'),
  },
  filters: {
    search: filter(
      'String',
      "Part of the account's name or number, or a whole confirmation number.",
      (text) =>
        /^S\d{10}$/i.test(text.trim())
          ? { id: BigInt(text.trim().slice(1)) }
          : { account: { OR: [{ name: containing(text) }, { number: containing(text) }] } },
    ),
    accountId: idFilter('Account', 'Only those of this account.', (accountId) => ({ accountId })),
    transmissionId: idFilter(
      'Transmission',
      'Only those that came in this file.',
      (transmissionId) => ({ transmissionId }),
    ),
    form: filter('String', "Part of the form's name.", (form) => ({ form: containing(form) })),
    agrees: filter('Boolean', 'Only those that agreed with the ledger, or differed.', (agrees) => ({
      agrees,
    })),
    ...dateFilters('submitted', (submittedDate) => ({ submittedDate })),
  },
});

informationReturns.addToQuery('informationReturns', {
  description: 'All filings that post nothing.',
});
informationReturns.addTo('Account', 'informationReturns', {
  by: 'accountId',
  description: 'Its filings that post nothing.',
});
informationReturns.addTo('Transmission', 'informationReturns', {
  by: 'transmissionId',
  description: 'Its filings that post nothing.',
});
