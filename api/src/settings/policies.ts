import { centsOf, toDollars, type LiabilityKind } from '@fisc/ledger';
import { defineEnum } from '../graphql/builder.js';
import { defineSetting } from './define-setting.js';

defineSetting('statute', {
  what: "a tax type's statute of limitations",
  fields: (t) => ({ years: t.exposeInt('years', { description: 'Its length in years.' }) }),
  input: (t) => ({ years: t.int({ required: true, description: 'Its length in years.' }) }),
});

const LiabilityKindType = defineEnum<LiabilityKind>(
  'LiabilityKind',
  'The three things that a taxpayer can owe.',
  {
    TAX: 'Tax, declared or assessed.',
    PENALTY: 'Penalties.',
    INTEREST: 'Interest.',
  },
);

defineSetting('applicationOrder', {
  what: 'the order in which payments pay liabilities',
  fields: (t) => ({
    order: t.expose('order', {
      type: [LiabilityKindType],
      description: 'The first is paid first.',
    }),
  }),
  input: (t) => ({
    order: t.field({
      type: [LiabilityKindType],
      required: true,
      description: 'Each of the three once. The first is paid first.',
    }),
  }),
});

defineSetting('approvalLimits', {
  what: 'the amounts above which a second person must approve',
  fields: (t) => ({
    refund: t.field({
      type: 'Money',
      description: 'For a refund.',
      resolve: ({ refund }) => centsOf(refund),
    }),
    waiver: t.field({
      type: 'Money',
      description: 'For a waiver.',
      resolve: ({ waiver }) => centsOf(waiver),
    }),
  }),
  input: (t) => ({
    refund: t.field({ type: 'Money', required: true, description: 'For a refund.' }),
    waiver: t.field({ type: 'Money', required: true, description: 'For a waiver.' }),
  }),
  toValue: ({ refund, waiver }) => ({ refund: toDollars(refund), waiver: toDollars(waiver) }),
});
