import type { ReactNode } from 'react';
import { action } from '../actions/action';
import { TextField, TickField } from '../actions/fields';
import { Row } from '../actions/layout';
import * as api from '../generated/graphql';
import { settingChange, type ValueOf } from '../settings/change';
import type { Setting } from '../settings/setting-view';

function Fields({ offset }: { offset?: string | null }): ReactNode {
  return (
    <>
      <Row>
        <TextField name="bankName" label="Bank name" />
        <TextField name="bankRoutingNumber" label="Bank routing number" />
      </Row>
      <Row>
        <TextField
          name="companyName"
          label="Company name"
          description="As taxpayers’ statements show it."
        />
        <TextField name="companyId" label="Company ID" description="As the bank assigned it." />
      </Row>
      <TextField
        name="offsetAccountNumber"
        label="Offset account number"
        optional
        description="Only if the bank wants each batch of debits balanced by a credit."
      />
      {offset && (
        <TickField name="keepOffsetAccount" label={`If that is blank, keep account ${offset}`} />
      )}
    </>
  );
}

export const achOriginator: Setting<ValueOf<'achOriginator'>> = {
  explanation: 'Who the agency is to its bank. No file of debits or returns is written without it.',
  perTaxType: false,
  columns: [
    { header: 'Bank', cell: (value) => value.bankName },
    { header: 'Routing Number', cell: (value) => value.bankRoutingNumber },
    { header: 'Company Name', cell: (value) => value.companyName },
    { header: 'Company ID', cell: (value) => value.companyId },
    { header: 'Offset Account', cell: (value) => value.maskedOffsetAccount ?? 'None' },
  ],
  change: (current) =>
    action(api.SetAchOriginatorDocument, {
      ...settingChange(
        'Change ACH originator',
        undefined,
        <Fields offset={current?.maskedOffsetAccount} />,
      ),
      initial: (today) => ({
        effectiveFrom: today,
        bankName: current?.bankName,
        bankRoutingNumber: current?.bankRoutingNumber,
        companyName: current?.companyName,
        companyId: current?.companyId,
        keepOffsetAccount: Boolean(current?.maskedOffsetAccount),
      }),
    }),
};
