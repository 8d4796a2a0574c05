import { NativeSelect, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { DateField } from '../actions/fields';
import { useActionForm } from '../actions/form';
import { Row } from '../actions/layout';
import type { Delivery } from '../generated/graphql';

interface Case {
  readonly label: string;
  readonly delivery: Delivery;
  /** What its delivery date is called. An estimate that is on time has none. */
  readonly date?: string;
}

const byMail: Case = { label: 'By U.S. Mail', delivery: 'MAIL', date: 'Postmark date' };

/** The six ways in which a remittance gets its submitted date. */
const cases: readonly Case[] = [
  byMail,
  { label: 'In person', delivery: 'IN_PERSON', date: 'Hand-stamped date' },
  { label: 'Electronically', delivery: 'ELECTRONIC', date: 'Date executed' },
  {
    label: 'With a locally filed return',
    delivery: 'LOCAL_RETURN',
    date: 'Date the locality received it',
  },
  { label: 'Local estimate, on time', delivery: 'LOCAL_ESTIMATE' },
  { label: 'Local estimate, late', delivery: 'LOCAL_ESTIMATE', date: 'Mail received date' },
];

export function DeliveryFields(): ReactNode {
  const form = useActionForm();
  const [chosen, setChosen] = useState(byMail);
  const isEstimate = chosen.delivery === 'LOCAL_ESTIMATE';
  const counts = 'It counts as paid on this day.';
  function choose(label: string): void {
    const next = cases.find((each) => each.label === label) ?? byMail;
    setChosen(next);
    form.setValues({ delivery: next.delivery, deliveryDate: null, voucherDueDate: null });
  }
  return (
    <Row shares="1.3fr 1.2fr 1fr 1fr">
      <NativeSelect
        label="How it was submitted"
        data={cases.map(({ label }) => label)}
        value={chosen.label}
        onChange={({ target }) => choose(target.value)}
      />
      <Stack key={chosen.label} gap="xs">
        {isEstimate && (
          <DateField
            name="voucherDueDate"
            label="Voucher due date"
            description={chosen.date ? undefined : counts}
          />
        )}
        {chosen.date && <DateField name="deliveryDate" label={chosen.date} description={counts} />}
      </Stack>
      <DateField name="receivedDate" label="Received date" />
      <DateField
        name="depositDate"
        label="Deposit date"
        optional
        description="If blank, the received date."
      />
    </Row>
  );
}
