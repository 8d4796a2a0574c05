import { centsOf, toDollars, type PenaltyRule, type SettingValue } from '@fisc/ledger';
import { builder, defineEnum } from '../graphql/builder.js';
import { defineSetting } from './define-setting.js';

const PenaltyMethod = defineEnum<PenaltyRule['method']>(
  'PenaltyMethod',
  'How a penalty is computed.',
  {
    PERCENT_PER_MONTH: '`percent` for each month or part of one, up to `capPercent`.',
    FLAT_PER_DAY: '`amount` for each day, up to `cap`.',
    GREATER_OF: 'Once: the greater of `amount` and `percent`.',
  },
);

const Failure = defineEnum<PenaltyRule['failure']>('Failure', 'What a penalty is for.', {
  LATE_PAYMENT: 'Paying late.',
  LATE_FILING: 'Filing late.',
  EITHER: 'Either of the two.',
});

const rule = {
  type: 'One penalty. Its method says which of the figures it has.',
  method: 'How it is computed.',
  failure: 'What it is for.',
  percent: 'A percentage of the tax, such as `"0.5"`.',
  capPercent: 'The percentage at which it stops growing.',
  amount: 'A flat amount.',
  cap: 'The amount at which it stops growing.',
};

const PenaltyRuleType = builder.objectRef<PenaltyRule>('PenaltyRule').implement({
  description: rule.type,
  fields: (t) => ({
    method: t.expose('method', { type: PenaltyMethod, description: rule.method }),
    failure: t.expose('failure', { type: Failure, description: rule.failure }),
    percent: t.string({
      nullable: true,
      description: rule.percent,
      resolve: (each) => ('percent' in each ? each.percent : null),
    }),
    capPercent: t.string({
      nullable: true,
      description: rule.capPercent,
      resolve: (each) => ('capPercent' in each ? each.capPercent : null),
    }),
    amount: t.field({
      type: 'Money',
      nullable: true,
      description: rule.amount,
      resolve: (each) => ('amount' in each ? centsOf(each.amount) : null),
    }),
    cap: t.field({
      type: 'Money',
      nullable: true,
      description: rule.cap,
      resolve: (each) => ('cap' in each ? centsOf(each.cap) : null),
    }),
  }),
});

const PenaltyRuleInput = builder.inputType('PenaltyRuleInput', {
  description: rule.type,
  fields: (t) => ({
    method: t.field({ type: PenaltyMethod, required: true, description: rule.method }),
    failure: t.field({ type: Failure, required: true, description: rule.failure }),
    percent: t.string({ description: rule.percent }),
    capPercent: t.string({ description: rule.capPercent }),
    amount: t.field({ type: 'Money', description: rule.amount }),
    cap: t.field({ type: 'Money', description: rule.cap }),
  }),
});

defineSetting('penalties', {
  what: "a tax type's penalties",
  fields: (t) => ({
    rules: t.expose('rules', {
      type: [PenaltyRuleType],
      description: 'Each is charged on its own.',
    }),
  }),
  input: (t) => ({
    rules: t.field({
      type: [PenaltyRuleInput],
      required: true,
      description: 'Up to five. None means that there is no penalty.',
    }),
  }),
  // A figure that is left out goes in blank, and the ledger names it if the method needs it.
  toValue: ({ rules }) => ({
    rules: rules.map(({ percent, capPercent, amount, cap, ...rest }) => ({
      ...rest,
      percent: percent ?? '',
      capPercent: capPercent ?? '',
      amount: amount == null ? '' : toDollars(amount),
      cap: cap == null ? '' : toDollars(cap),
    })),
  }),
});

const InterestMethod = defineEnum<SettingValue<'interest'>['method']>(
  'InterestMethod',
  'How interest grows.',
  {
    SIMPLE: 'By the day, on the tax alone.',
    COMPOUND_DAILY: 'By the day, on the tax and the interest so far.',
  },
);

const annualPercent = 'The percentage a year, such as `"7.25"`.';

defineSetting('interest', {
  what: "a tax type's rate of interest",
  fields: (t) => ({
    method: t.expose('method', { type: InterestMethod, description: 'How it grows.' }),
    annualPercent: t.exposeString('annualPercent', { description: annualPercent }),
  }),
  input: (t) => ({
    method: t.field({ type: InterestMethod, required: true, description: 'How it grows.' }),
    annualPercent: t.string({ required: true, description: annualPercent }),
  }),
});
