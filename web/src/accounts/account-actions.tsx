import { action, type Action } from '../actions/action';
import { ChoiceField, DateField, TextField } from '../actions/fields';
import { Row } from '../actions/layout';
import * as api from '../generated/graphql';
import { PeriodField } from '../periods/period-field';
import { describeAccount } from './account-field';
import { AddressFields, OptionalAddress, TaxTypeField } from './registration-fields';
import { frequencies } from './words';

type Account = api.AccountNameFragment;

export const registerAccount = action(api.RegisterAccountDocument, {
  label: 'Register account',
  initial: { filingFrequency: 'MONTHLY' },
  fields: (
    <>
      <TextField name="name" label="Name" />
      <Row>
        <TextField name="number" label="Account number" />
        <TextField name="tin" label="SSN or FEIN" />
      </Row>
      <Row>
        <TaxTypeField />
        <ChoiceField name="filingFrequency" label="Filing frequency" choices={frequencies} />
      </Row>
      <OptionalAddress />
    </>
  ),
  leadsTo: ({ account }) => account && `/accounts/${account.id}`,
});

export function editAccount(account: Account): Action {
  return action(api.EditAccountDocument, {
    label: 'Edit account',
    subject: describeAccount(account),
    initial: { accountId: account.id, name: account.name },
    fields: (
      <>
        <TextField name="name" label="Name" />
        <TextField
          name="tin"
          label="New SSN or FEIN"
          optional
          description="Leave it blank to keep the one on record."
        />
      </>
    ),
  });
}

export function closeAccount(account: Account): Action {
  return action(api.CloseAccountDocument, {
    label: 'Close account',
    subject: describeAccount(account),
    grave: true,
    initial: { accountId: account.id },
  });
}

export function reopenAccount(account: Account): Action {
  return action(api.ReopenAccountDocument, {
    label: 'Reopen account',
    subject: describeAccount(account),
    initial: { accountId: account.id },
  });
}

export function changeAddress(account: Account): Action {
  return action(api.ChangeAddressDocument, {
    label: 'Change address',
    subject: describeAccount(account),
    initial: { accountId: account.id, address: {} },
    fields: <AddressFields />,
  });
}

export function markAddress(account: api.AccountFragment): Action {
  const undeliverable = !account.address?.undeliverable;
  return action(api.MarkAddressDocument, {
    label: undeliverable ? 'Mark undeliverable' : 'Mark deliverable',
    subject: describeAccount(account),
    initial: { accountId: account.id, undeliverable },
  });
}

export function changeFrequency(account: api.AccountFragment): Action {
  return action(api.ChangeFilingFrequencyDocument, {
    label: 'Change frequency',
    subject: describeAccount(account),
    initial: { accountId: account.id },
    fields: (
      <Row>
        <ChoiceField
          name="filingFrequency"
          label="New filing frequency"
          choices={frequencies}
          description={`It is now ${frequencies[account.filingFrequency].toLowerCase()}.`}
        />
        <DateField
          name="effectiveFrom"
          label="Effective from"
          description="The first of a month after its last period."
        />
      </Row>
    ),
  });
}

export function addJointHolder(account: Account): Action {
  return action(api.AddJointHolderDocument, {
    label: 'Add joint holder',
    subject: describeAccount(account),
    initial: { accountId: account.id },
    fields: (
      <Row>
        <TextField name="name" label="Name" />
        <TextField name="tin" label="SSN or FEIN" />
      </Row>
    ),
  });
}

export function removeJointHolder(account: Account, holder: api.HolderFragment): Action {
  return action(api.RemoveJointHolderDocument, {
    label: 'Remove joint holder',
    subject: holder.name,
    grave: true,
    initial: { accountId: account.id, customerId: holder.id },
  });
}

export function addIdentifier(account: Account): Action {
  return action(api.AddIdentifierDocument, {
    label: 'Add identifier',
    subject: describeAccount(account),
    initial: { accountId: account.id },
    fields: (
      <Row>
        <TextField name="label" label="Kind" description="Such as Permit number." />
        <TextField
          name="value"
          label="Identifier"
          description="It is not masked, so never an SSN or FEIN."
        />
      </Row>
    ),
  });
}

export function removeIdentifier({
  id,
  label,
  value,
}: api.AccountFragment['identifiers'][number]): Action {
  return action(api.RemoveIdentifierDocument, {
    label: 'Remove identifier',
    subject: `${label} ${value}`,
    grave: true,
    initial: { identifierId: id },
  });
}

export function extendDueDate(account: Account, periodEnd?: string): Action {
  return action(api.GrantExtensionDocument, {
    label: 'Grant extension',
    subject: describeAccount(account),
    initial: { accountId: account.id, periodEnd },
    fields: (
      <Row>
        {!periodEnd && <PeriodField name="periodEnd" />}
        <DateField
          name="extendedDueDate"
          label="Extended due date"
          description="It rolls to the next business day."
        />
      </Row>
    ),
  });
}
