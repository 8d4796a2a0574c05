import { Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import { ChoiceField, TextField } from '../actions/fields';
import { useActionForm, useValue } from '../actions/form';
import { Row } from '../actions/layout';
import { useViewer } from '../session/viewer';

export function TaxTypeField(): ReactNode {
  return <ChoiceField name="taxType" label="Tax type" choices={useViewer().taxTypes} />;
}

export function AddressFields(): ReactNode {
  return (
    <>
      <TextField name="address.street" label="Street" />
      <Row shares="3fr 1fr 2fr">
        <TextField name="address.city" label="City" />
        <TextField name="address.state" label="State" />
        <TextField name="address.zip" label="Zip" />
      </Row>
    </>
  );
}

export function OptionalAddress(): ReactNode {
  const form = useActionForm();
  const given = useValue('address') !== null;
  return (
    <>
      <Checkbox
        mt={4}
        label="It has a mailing address"
        checked={given}
        onChange={() => form.setFieldValue('address', given ? null : {})}
      />
      {given && <AddressFields />}
    </>
  );
}
