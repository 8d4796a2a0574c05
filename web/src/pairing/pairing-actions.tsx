import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { action, type Action } from '../actions/action';
import { DateField, MoneyField, TextField, WholeNumberField } from '../actions/fields';
import { useField } from '../actions/form';
import { Repeated, Row } from '../actions/layout';
import * as api from '../generated/graphql';

interface File {
  id: string;
  fileName: string;
}

export function withdrawFile({ id, fileName }: File): Action {
  return action(api.WithdrawFileDocument, {
    label: 'Withdraw',
    subject: fileName,
    grave: true,
    initial: { transmissionId: id },
  });
}

export function payVoucherFile({ id, fileName }: File): Action {
  return action(api.PayVoucherFileDocument, {
    label: 'Pay from suspense',
    subject: fileName,
    initial: { transmissionId: id, remittances: [{}] },
    fields: (
      <Repeated name="remittances" each="Remittance" blank={{}} least={1}>
        {(path) => (
          <TextField
            name={`${path}.dln`}
            label="DLN"
            description="Of a wire or check in suspense. Together they must equal the file’s total."
          />
        )}
      </Repeated>
    ),
  });
}

const periods = [
  { value: '', label: 'Balance due' },
  ...['1', '2', '3', '4'].map((value) => ({ value, label: `Estimate, quarter ${value}` })),
];

function QuarterField(): ReactNode {
  const { value, set, shared } = useField<number>({ name: 'quarter', label: '', optional: true });
  return (
    <NativeSelect
      {...shared}
      label="Paid for"
      data={periods}
      value={value ?? ''}
      onChange={({ target }) => set(Number(target.value) || null)}
    />
  );
}

export const keyBulkCheck = action(api.KeyBulkCheckDocument, {
  label: 'Key a bulk check',
  subject: 'From its transmittal form',
  initial: (today) => ({ receivedDate: today }),
  fields: (
    <>
      <Row shares="2fr 1fr">
        <TextField name="firmName" label="Firm’s name" />
        <TextField name="filerId" label="Filer ID" />
      </Row>
      <TextField name="firmAddress" label="Firm’s address" optional />
      <Row>
        <WholeNumberField name="taxYear" label="Tax year" />
        <QuarterField />
      </Row>
      <Row>
        <DateField name="fileSentOn" label="Voucher file sent" optional />
        <WholeNumberField name="voucherCount" label="Number of vouchers" max={999_999} />
      </Row>
      <Row>
        <MoneyField name="amount" label="Check amount" />
        <TextField name="checkNumber" label="Check number" optional />
      </Row>
      <Row>
        <DateField name="postmarkDate" label="Postmark" optional />
        <DateField name="receivedDate" label="Received" />
      </Row>
    </>
  ),
});
