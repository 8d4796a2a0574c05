import { SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { ChoiceField, DateField, MoneyField, TextField } from '../actions/fields';
import { useActionForm, useValue } from '../actions/form';
import { Row } from '../actions/layout';
import { Notice } from '../display/status';
import type { AddendaFormsQuery } from '../generated/graphql';
import { capitalised } from './words';

export type Questions = NonNullable<AddendaFormsQuery['programs'][number]['addendaForm']>;

function Amounts({ codes }: Pick<Questions, 'codes'>): ReactNode {
  const chosen = useValue<string>('taxTypeCode');
  const { form, amountTypes = [] } = codes.find(({ code }) => code === chosen) ?? {};
  return (
    <>
      {form && <Notice tone="info">This payment also files the return {form}.</Notice>}
      <SimpleGrid key={chosen} cols={2} spacing={12}>
        {amountTypes.map(({ key, label, subtracts }) => (
          <MoneyField
            key={key}
            name={`amounts.${key}`}
            label={subtracts ? `${label}, subtracted` : label}
            optional={amountTypes.length > 1}
          />
        ))}
      </SimpleGrid>
    </>
  );
}

/** Each field's name is the one by which a finding points to it. */
export function AddendaFields({ questions }: { questions: Questions }): ReactNode {
  const form = useActionForm();
  const { taxpayerId, accountNumber, period, codes } = questions;
  const choices = codes.map(({ code, name }) => [code, `${code} ${name}`] as const);
  return (
    <>
      <Row>
        <TextField
          name="taxpayerId"
          label={capitalised(taxpayerId.label)}
          description={capitalised(taxpayerId.hint)}
        />
        {accountNumber && (
          <TextField
            name="accountNumber"
            label={capitalised(accountNumber.label)}
            description={capitalised(accountNumber.hint)}
          />
        )}
        {questions.asksForFein && (
          <TextField name="fein" label="FEIN" description="9 digits" optional />
        )}
      </Row>
      {questions.asksForTaxType && (
        <ChoiceField
          name="taxTypeCode"
          label="Tax type"
          choices={Object.fromEntries(choices)}
          onChoose={() => form.setFieldValue('amounts', {})}
        />
      )}
      {period && (
        <DateField
          name="periodEnd"
          label="Period end"
          description={`The last day of the ${period === 'QUARTER' ? 'quarter' : 'period'} that is paid.`}
        />
      )}
      <Amounts codes={codes} />
      {questions.asksForVerification && (
        <TextField name="verification" label="Verification" optional />
      )}
    </>
  );
}
