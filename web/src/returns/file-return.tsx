import type { ReactNode } from 'react';
import { AccountField, describeAccount } from '../accounts/account-field';
import { action, type Action } from '../actions/action';
import { ChoiceField, DateField, MoneyField, TextField } from '../actions/fields';
import { Repeated, Row, Section } from '../actions/layout';
import * as api from '../generated/graphql';
import { PeriodField } from '../periods/period-field';
import { describePeriod } from '../periods/period-name';

const amendments = {
  REPLACEMENT: 'Replaces what was declared before',
  ADDITION: 'Adds to what was declared before',
} satisfies Partial<Record<api.ReturnKind, string>>;

function ReturnFields(): ReactNode {
  return (
    <>
      <Row>
        <TextField name="form" label="Form" />
        <DateField name="submittedDate" label="Submitted date" />
        <MoneyField name="taxDue" label="Tax due" />
      </Row>
      <Section>Lines (optional)</Section>
      <Repeated name="lines" each="Line" blank={{}}>
        {(path) => (
          <Row shares="1fr 5fr 2fr">
            <TextField name={`${path}.number`} label="Number" />
            <TextField name={`${path}.label`} label="Description" />
            <MoneyField name={`${path}.amount`} label="Amount" />
          </Row>
        )}
      </Repeated>
      <Section>Schedules (optional)</Section>
      <Repeated name="scheduleLines" each="Schedule line" blank={{}}>
        {(path) => (
          <Row shares="2fr 4fr 2fr 2fr">
            <TextField name={`${path}.schedule`} label="Schedule" />
            <TextField name={`${path}.description`} label="Description" />
            <TextField name={`${path}.reference`} label="Reference" optional />
            <MoneyField name={`${path}.amount`} label="Amount" optional />
          </Row>
        )}
      </Repeated>
    </>
  );
}

const shared = {
  wide: true,
  leadsTo: ({ period }) => period && `/periods/${period.id}`,
} satisfies Partial<Action>;

export function fileReturn(account?: api.AccountNameFragment, periodEnd?: string): Action {
  return action(api.FileReturnDocument, {
    ...shared,
    label: 'File return',
    subject: account && describeAccount(account),
    initial: { accountId: account?.id, periodEnd, kind: 'ORIGINAL', lines: [], scheduleLines: [] },
    fields: (
      <>
        <Row shares="2fr 1fr">
          <AccountField name="accountId" label="Account" />
          <PeriodField name="periodEnd" />
        </Row>
        <ReturnFields />
      </>
    ),
  });
}

export function amendReturn(period: api.PeriodNameFragment, form?: string): Action {
  return action(api.FileReturnDocument, {
    ...shared,
    label: 'Amend return',
    subject: describePeriod(period),
    initial: {
      accountId: period.account.id,
      periodEnd: period.endDate,
      form,
      kind: 'REPLACEMENT',
      lines: [],
      scheduleLines: [],
    },
    fields: (
      <>
        <ChoiceField name="kind" label="This amendment" choices={amendments} />
        <ReturnFields />
      </>
    ),
  });
}
