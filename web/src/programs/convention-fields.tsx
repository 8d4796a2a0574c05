import { Checkbox, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ChoiceField, TextField, TickField, WholeNumberField } from '../actions/fields';
import { useActionForm, useValue } from '../actions/form';
import { Row, Section } from '../actions/layout';
import type * as api from '../generated/graphql';
import classes from './programs.module.css';
import { Segment, segmentOf } from './segment';
import { TableField } from './table-field';
import { AmountTypeFields, BankNumberFields, CodeFields } from './table-fields';
import { elementRoles, periodDays, periodLengths } from './words';

const maskHelp = '# is a digit, @ a letter, ? either. An end in [ ] may be left out.';

function Part({
  title,
  help,
  children,
}: {
  title: string;
  help?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Stack component="section" aria-label={title} gap="xs">
      <Section>{title}</Section>
      {help && (
        <Text size="xs" c="dimmed">
          {help}
        </Text>
      )}
      {children}
    </Stack>
  );
}

/** A group of fields that the input has or lacks as a whole. */
function Optional({
  name,
  label,
  children,
}: {
  name: string;
  label: string;
  children: ReactNode;
}): ReactNode {
  const form = useActionForm();
  const isThere = useValue(name) !== null;
  return (
    <>
      <Checkbox
        label={label}
        checked={isThere}
        onChange={() => form.setFieldValue(name, isThere ? null : {})}
      />
      {isThere && children}
    </>
  );
}

function ElementFields({ path }: { path: string }): ReactNode {
  const form = useActionForm();
  const holds = useValue<api.TxpElementRole>(`${path}.holds`);
  const hasText = holds === 'FIXED' || holds === 'UNREAD';
  return (
    <>
      <ChoiceField
        name={`${path}.holds`}
        label="Holds"
        choices={elementRoles}
        onChoose={(next) => form.setFieldValue(path, { holds: next })}
      />
      <div className={classes.beside}>
        {hasText && <TextField name={`${path}.text`} label="Text" optional={holds === 'UNREAD'} />}
        {holds === 'AMOUNT' && (
          <WholeNumberField name={`${path}.width`} label="Zero-filled to width" optional />
        )}
      </div>
    </>
  );
}

function Elements(): ReactNode {
  const elements = useValue<api.TxpElementInput[]>('convention.elements') ?? [];
  return (
    <Part title="Elements" help="In the order that they follow TXP.">
      <Segment>{segmentOf(elements)}</Segment>
      <TableField name="convention.elements" each="Element" shares="2fr 3fr" least={1} ordered>
        {(path) => <ElementFields path={path} />}
      </TableField>
      <Row>
        <ChoiceField
          name="convention.period.ends"
          label="A period ends in"
          choices={periodLengths}
        />
        <ChoiceField name="convention.period.day" label="Its day must be" choices={periodDays} />
      </Row>
    </Part>
  );
}

function IdFormatFields({ path, what }: { path: string; what: string }): ReactNode {
  return (
    <Row>
      <TextField
        name={`${path}.label`}
        label={`${what} is called`}
        description="As filers know it: “permit number”."
      />
      <TextField name={`${path}.mask`} label={`${what} pattern`} description={maskHelp} />
    </Row>
  );
}

function TaxpayerId(): ReactNode {
  const path = 'convention.taxpayerId';
  const isTin = useValue<boolean>(`${path}.isTin`);
  return (
    <Part title="Taxpayer ID">
      <IdFormatFields path={path} what="ID" />
      <TickField name={`${path}.zeroFilled`} label="Put back leading zeros that it has lost" />
      <TickField name={`${path}.isTin`} label="It is or holds a FEIN or an SSN, so mask it" />
      {isTin && (
        <WholeNumberField
          name={`${path}.tinStartsAt`}
          label="The nine digits start at character"
          optional
        />
      )}
    </Part>
  );
}

function EntryAndBatch(): ReactNode {
  const path = 'convention.entryId';
  return (
    <Part title="Entry and batch">
      <Optional name={path} label="Check the entry’s identification number">
        <Stack gap="xs" pl="lg">
          <TextField name={`${path}.prefix`} label="Prefix before the ID" optional />
          <TickField
            name={`${path}.zeroFilled`}
            label="The ID has leading zeros to fill the field"
          />
          <TickField
            name={`${path}.mustMatch`}
            label="An ID that differs from the addenda’s goes to suspense"
          />
          <Optional
            name={`${path}.accountNumber`}
            label="It holds an account number, not the taxpayer ID"
          >
            <IdFormatFields path={`${path}.accountNumber`} what="Account number" />
          </Optional>
        </Stack>
      </Optional>
      <TickField
        name="convention.creditsOnly"
        label="A batch must hold credits only (service class 220)"
      />
      <Row>
        <TextField name="convention.batchDescription" label="Batch description" optional />
        <TextField name="convention.entryMark" label="Entry’s discretionary data" optional />
      </Row>
      <Row>
        <WholeNumberField
          name="convention.pennyTestLimit"
          label="A test payment is up to so many cents"
          optional
        />
        <WholeNumberField
          name="convention.returnAfterDays"
          label="Days before unidentified money may go back"
          optional
        />
      </Row>
    </Part>
  );
}

export function ConventionFields({ isNew }: { isNew: boolean }): ReactNode {
  const accounts = useValue<{ name?: string }[]>('convention.bankAccounts') ?? [];
  return (
    <Stack gap="md">
      <Row shares={isNew ? '2fr 1fr' : undefined}>
        <TextField
          name="convention.name"
          label="Program name"
          description="As staff and filers see it."
        />
        {isNew && (
          <TextField
            name="convention.id"
            label="Program id"
            description="Such as ks-txp. It cannot be changed."
          />
        )}
      </Row>
      <TextField name="convention.description" label="Description" optional />
      <TaxpayerId />
      <Elements />
      <Part
        title="Amount types"
        help="Together they must make the entry’s amount. “Also” takes other codes that mean the same. Two that share a code need a key each."
      >
        <AmountTypeFields name="convention.amountTypes" least={1} />
      </Part>
      <Part
        title="Receiving bank accounts"
        help="A payment to any other goes to suspense. One with no numbers is not checked."
      >
        <TableField name="convention.bankAccounts" each="Bank account" shares="1fr 1fr 1fr">
          {(path) => (
            <>
              <TextField name={`${path}.name`} label="Name" />
              <BankNumberFields path={path} />
            </>
          )}
        </TableField>
      </Part>
      <Part
        title="Tax type codes"
        help="Choose a tax type, or type the name of a new one. Left blank, a code pays a return, into the first bank account."
      >
        <CodeFields
          name="convention.taxTypeCodes"
          accounts={accounts.flatMap(({ name }) => name ?? [])}
        />
      </Part>
      <Part title="Retired codes" help="A payment with one goes to suspense, with this advice.">
        <TableField name="convention.retiredCodes" each="Retired code" shares="76px 1fr">
          {(path) => (
            <>
              <TextField name={`${path}.code`} label="Code" />
              <TextField name={`${path}.advice`} label="Advice to the filer" />
            </>
          )}
        </TableField>
      </Part>
      <EntryAndBatch />
    </Stack>
  );
}
