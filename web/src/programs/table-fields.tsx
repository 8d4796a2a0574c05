import { Autocomplete, Button, Stack, TagsInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { ChoiceField, TextField, TickField } from '../actions/fields';
import { useActionForm, useField, useValue } from '../actions/form';
import { Row } from '../actions/layout';
import type { TxpTaxTypeCodeInput } from '../generated/graphql';
import { useViewer } from '../session/viewer';
import classes from './programs.module.css';
import { Level, TableField } from './table-field';
import { capitalised, debts } from './words';

function OtherCodesField({ name }: { name: string }): ReactNode {
  const { value, set, shared } = useField<string[]>({ name, label: 'Also', optional: true });
  return <TagsInput {...shared} splitChars={[',', ' ']} value={value ?? []} onChange={set} />;
}

export function AmountTypeFields({ name, least }: { name: string; least?: number }): ReactNode {
  return (
    <TableField name={name} each="Amount type" shares="64px 3fr 2fr 2fr 96px" least={least} ordered>
      {(path) => (
        <>
          <TextField name={`${path}.code`} label="Code" />
          <TextField name={`${path}.label`} label="Name" />
          <OtherCodesField name={`${path}.also`} />
          <TextField name={`${path}.key`} label="Key" optional />
          <Level>
            <TickField name={`${path}.subtracts`} label="Subtracts" />
          </Level>
        </>
      )}
    </TableField>
  );
}

function TaxTypeField({ name }: { name: string }): ReactNode {
  const { value, set, shared } = useField<string>({ name, label: 'Tax type' });
  const names = [...new Set(Object.values(useViewer().taxTypes))];
  return (
    <Autocomplete
      {...shared}
      data-mantine-stop-propagation
      data={names}
      value={value ?? ''}
      onChange={(text) => set(text || null)}
    />
  );
}

/** Few codes have these, so they stay out of sight until one of them is given or asked for. */
function useHasMore(path: string): boolean {
  const { form, entryIdPrefix, amountTypes } = useValue<TxpTaxTypeCodeInput>(path) ?? {};
  return form !== undefined || entryIdPrefix !== undefined || amountTypes !== undefined;
}

/** A row as it is read, for a form: without the rare fields, unless it has any. */
export function codeDraft({
  form,
  entryIdPrefix,
  amountTypes,
  ...usual
}: TxpTaxTypeCodeInput): TxpTaxTypeCodeInput {
  return form || entryIdPrefix || amountTypes?.length
    ? { ...usual, form, entryIdPrefix, amountTypes }
    : usual;
}

function MoreButton({ path }: { path: string }): ReactNode {
  const form = useActionForm();
  return (
    <Level>
      <Button
        variant="subtle"
        px={6}
        disabled={useHasMore(path)}
        onClick={() => form.setFieldValue(`${path}.amountTypes`, [])}
      >
        More
      </Button>
    </Level>
  );
}

function MoreFields({ path }: { path: string }): ReactNode {
  if (!useHasMore(path)) return null;
  return (
    <Stack gap={6} className={classes.more}>
      <Row>
        <TextField name={`${path}.form`} label="Return that it files" optional />
        <TextField name={`${path}.entryIdPrefix`} label="Its own entry prefix" optional />
      </Row>
      <AmountTypeFields name={`${path}.amountTypes`} />
    </Stack>
  );
}

function AccountChoice({
  name,
  accounts,
}: {
  name: string;
  accounts: readonly string[];
}): ReactNode {
  // One that has been renamed or removed stays in sight, to be put right.
  const all = [...accounts, useValue<string>(name) ?? []].flat();
  const choices = Object.fromEntries(all.map((each) => [each, capitalised(each)]));
  return <ChoiceField name={name} label="Paid into" choices={choices} optional />;
}

export function CodeFields({
  name,
  accounts,
}: {
  name: string;
  accounts: readonly string[];
}): ReactNode {
  return (
    <TableField
      name={name}
      each="Code"
      shares="76px 5fr 4fr 3fr 3fr auto"
      least={1}
      below={(path) => <MoreFields path={path} />}
    >
      {(path) => (
        <>
          <TextField name={`${path}.code`} label="Code" />
          <TextField name={`${path}.name`} label="Name" />
          <TaxTypeField name={`${path}.taxType`} />
          <ChoiceField name={`${path}.paymentType`} label="Pays" choices={debts} optional />
          <AccountChoice name={`${path}.bankAccount`} accounts={accounts} />
          <MoreButton path={path} />
        </>
      )}
    </TableField>
  );
}

export function BankNumberFields({ path }: { path: string }): ReactNode {
  return (
    <>
      <TextField name={`${path}.routing`} label="Routing number" optional />
      <TextField name={`${path}.account`} label="Account number" optional />
    </>
  );
}
