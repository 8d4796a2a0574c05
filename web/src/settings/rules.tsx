import type { ReactNode } from 'react';
import { action } from '../actions/action';
import { ChoiceField, MoneyField, WholeNumberField } from '../actions/fields';
import { Row } from '../actions/layout';
import { showCount } from '../display/counts';
import * as api from '../generated/graphql';
import { additionKinds } from '../periods/words';
import { settingChange, type ValueOf } from './change';
import type { Setting } from './setting-view';

export const statute: Setting<ValueOf<'statute'>> = {
  explanation:
    'Once the statute of limitations has run, a period cannot be billed unless the statute is bypassed for it.',
  perTaxType: true,
  columns: [{ header: 'Length', cell: ({ years }) => showCount(years, 'year') }],
  change: (current, taxType) =>
    action(api.SetStatuteDocument, {
      ...settingChange('Change statute', taxType, <WholeNumberField name="years" label="Years" />),
      initial: (today) => ({ effectiveFrom: today, taxType: taxType?.slug, years: current?.years }),
    }),
};

const liabilityKinds: Record<api.LiabilityKind, string> = { TAX: 'Tax', ...additionKinds };

function OrderFields(): ReactNode {
  return (
    <Row>
      {['First', 'Second', 'Third'].map((label, index) => (
        <ChoiceField key={label} name={`order.${index}`} label={label} choices={liabilityKinds} />
      ))}
    </Row>
  );
}

export const applicationOrder: Setting<ValueOf<'applicationOrder'>> = {
  explanation:
    'The order in which a payment pays a period’s liabilities. One that names no period pays the oldest first.',
  perTaxType: false,
  columns: [
    {
      header: 'Order',
      cell: ({ order }) => order.map((kind) => liabilityKinds[kind]).join(', then '),
    },
  ],
  change: (current) =>
    action(api.SetApplicationOrderDocument, {
      ...settingChange('Change application order', undefined, <OrderFields />),
      initial: (today) => ({ effectiveFrom: today, order: current?.order ?? [] }),
    }),
};

const limitFields = (
  <Row>
    <MoneyField name="refund" label="Refunds above" />
    <MoneyField name="waiver" label="Waivers above" />
  </Row>
);

export const approvalLimits: Setting<ValueOf<'approvalLimits'>> = {
  explanation: 'A refund or a waiver above its limit waits for a second person’s approval.',
  perTaxType: false,
  columns: [
    { header: 'Refunds Above', money: ({ refund }) => refund },
    { header: 'Waivers Above', money: ({ waiver }) => waiver },
  ],
  change: (current) =>
    action(api.SetApprovalLimitsDocument, {
      ...settingChange('Change approval limits', undefined, limitFields),
      initial: (today) => ({
        effectiveFrom: today,
        refund: current?.refund,
        waiver: current?.waiver,
      }),
    }),
};
