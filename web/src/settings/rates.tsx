import type { ReactNode } from 'react';
import { action } from '../actions/action';
import { ChoiceField, MoneyField, TextField } from '../actions/fields';
import { useActionForm, useValue } from '../actions/form';
import { Repeated, Row } from '../actions/layout';
import { showMoney } from '../display/money';
import * as api from '../generated/graphql';
import { settingChange, type ValueOf } from './change';
import type { Setting } from './setting-view';

type Rule = ValueOf<'penalties'>['rules'][number];

const failures: Record<api.Failure, string> = {
  LATE_PAYMENT: 'Late payment',
  LATE_FILING: 'Late filing',
  EITHER: 'Late payment or filing',
};

const penaltyMethods: Record<api.PenaltyMethod, string> = {
  PERCENT_PER_MONTH: 'A percentage a month',
  FLAT_PER_DAY: 'A flat amount a day',
  GREATER_OF: 'Greater of flat and percentage',
};

function showRule({ failure, method, percent, capPercent, amount, cap }: Rule): string {
  const [flat, most] = [amount, cap].map((dollars) => dollars && showMoney(dollars));
  const terms: Record<api.PenaltyMethod, string> = {
    PERCENT_PER_MONTH: `${percent}% a month, up to ${capPercent}%`,
    FLAT_PER_DAY: `${flat} a day, up to ${most}`,
    GREATER_OF: `the greater of ${flat} and ${percent}%`,
  };
  return `${failures[failure]}: ${terms[method]}`;
}

function RuleFields({ path }: { path: string }): ReactNode {
  const form = useActionForm();
  const { method, failure } = useValue<Partial<Rule>>(path) ?? {};
  return (
    <Row shares="3fr 3fr 2fr 2fr">
      <ChoiceField name={`${path}.failure`} label="For" choices={failures} />
      <ChoiceField
        name={`${path}.method`}
        label="Method"
        choices={penaltyMethods}
        onChoose={(next) => form.setFieldValue(path, { failure, method: next })}
      />
      {method !== 'PERCENT_PER_MONTH' && <MoneyField name={`${path}.amount`} label="Amount" />}
      {method !== 'FLAT_PER_DAY' && (
        <TextField name={`${path}.percent`} label="Percentage" unit="%" />
      )}
      {method === 'PERCENT_PER_MONTH' && (
        <TextField name={`${path}.capPercent`} label="Up to" unit="%" />
      )}
      {method === 'FLAT_PER_DAY' && <MoneyField name={`${path}.cap`} label="Up to" />}
    </Row>
  );
}

const blankRule = { failure: 'LATE_PAYMENT', method: 'PERCENT_PER_MONTH' } as const;

const ruleFields = (
  <Repeated name="rules" each="Rule" blank={blankRule}>
    {(path) => <RuleFields path={path} />}
  </Repeated>
);

export const penalties: Setting<ValueOf<'penalties'>> = {
  explanation:
    'Each rule is charged on its own. Where none is set, Fisc says so and does not guess.',
  perTaxType: true,
  columns: [
    {
      header: 'Rules',
      wrap: true,
      cell: ({ rules }) =>
        rules.length === 0
          ? 'No penalty'
          : rules.map((rule, index) => <div key={index}>{showRule(rule)}</div>),
    },
  ],
  change: (current, taxType) =>
    action(api.SetPenaltiesDocument, {
      ...settingChange('Change penalties', taxType, ruleFields),
      wide: true,
      initial: (today) => ({
        effectiveFrom: today,
        taxType: taxType?.slug,
        rules: current?.rules ?? [blankRule],
      }),
    }),
};

const interestMethods: Record<api.InterestMethod, string> = {
  SIMPLE: 'Simple',
  COMPOUND_DAILY: 'Compounded daily',
};

const interestFields = (
  <Row>
    <TextField name="annualPercent" label="Rate a year" unit="%" />
    <ChoiceField name="method" label="Method" choices={interestMethods} />
  </Row>
);

export const interest: Setting<ValueOf<'interest'>> = {
  explanation: 'Each day bears interest at the rate that was in effect on that day.',
  perTaxType: true,
  columns: [
    { header: 'Rate a Year', cell: ({ annualPercent }) => `${annualPercent}%`, figure: true },
    { header: 'Method', cell: ({ method }) => interestMethods[method] },
  ],
  change: (current, taxType) =>
    action(api.SetInterestDocument, {
      ...settingChange('Change interest', taxType, interestFields),
      initial: (today) => ({
        effectiveFrom: today,
        taxType: taxType?.slug,
        annualPercent: current?.annualPercent,
        method: current?.method ?? 'SIMPLE',
      }),
    }),
};
