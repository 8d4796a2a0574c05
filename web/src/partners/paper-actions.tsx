import { AccountField } from '../accounts/account-field';
import { action, type Action } from '../actions/action';
import { ChoiceField, DateField, TextField } from '../actions/fields';
import { Row } from '../actions/layout';
import * as api from '../generated/graphql';
import { showPassword } from './show-password';

const permission = 'MANAGE_PARTNERS';

type Contact = api.PartnerFragment['contacts'][number];

export function addContact({ id, name }: api.PartnerFragment): Action {
  return action(api.AddPartnerContactDocument, {
    label: 'Add contact',
    subject: name,
    permission,
    initial: { partnerId: id },
    fields: (
      <>
        <Row>
          <TextField name="name" label="Name" />
          <TextField name="duty" label="Ask about" optional />
        </Row>
        <Row>
          <TextField name="email" label="Email" />
          <TextField name="phone" label="Phone" optional />
        </Row>
      </>
    ),
  });
}

export function removeContact({ id, name }: Contact): Action {
  const presentation = { label: 'Remove contact', subject: name, permission, grave: true } as const;
  return action(api.RemovePartnerContactDocument, { ...presentation, initial: { contactId: id } });
}

export function openPortal({ id, name, email, hasPortalAccess }: Contact): Action {
  return action(api.OpenPortalToContactDocument, {
    label: hasPortalAccess ? 'Reset password' : 'Give portal access',
    subject: name,
    permission,
    initial: { contactId: id },
    afterwards: showPassword(`The portal password for ${email}`),
  });
}

export function closePortal({ id, name }: Contact): Action {
  const presentation = { label: 'End access', subject: name, permission, grave: true } as const;
  return action(api.ClosePortalToContactDocument, { ...presentation, initial: { contactId: id } });
}

export function recordAgreement({ id, name, programs }: api.PartnerFragment): Action {
  const choices = Object.fromEntries(programs.map((each) => [each.program, each.programName]));
  return action(api.RecordPartnerAgreementDocument, {
    label: 'Record agreement',
    subject: name,
    permission,
    initial: (today) => ({ partnerId: id, title: 'Trading partner agreement', signedOn: today }),
    fields: (
      <>
        <TextField name="title" label="Title" />
        <ChoiceField name="program" label="Only for" choices={choices} optional />
        <Row>
          <TextField name="signedBy" label="Signed by" />
          <DateField name="signedOn" label="Signed on" />
          <DateField name="endsOn" label="Last day" optional />
        </Row>
      </>
    ),
  });
}

export function endAgreement({ id, title }: { id: string; title: string }): Action {
  return action(api.EndPartnerAgreementDocument, {
    label: 'End agreement',
    subject: title,
    permission,
    grave: true,
    initial: (today) => ({ agreementId: id, endsOn: today }),
    fields: <DateField name="endsOn" label="Last day" />,
  });
}

export function authorize({ id, name, kind }: api.PartnerFragment): Action {
  return action(api.AuthorizePartnerDocument, {
    label: kind === 'AGENT' ? 'Add client' : 'Link account',
    subject: name,
    permission,
    initial: (today) => ({ partnerId: id, startsOn: today }),
    fields: (
      <>
        <AccountField name="accountId" label="Account" />
        <Row>
          <DateField name="startsOn" label="First day" />
          <DateField name="endsOn" label="Last day" optional />
        </Row>
      </>
    ),
  });
}

export function endAuthorization(id: string, accountName: string): Action {
  return action(api.EndPartnerAuthorizationDocument, {
    label: 'End authorization',
    subject: accountName,
    permission,
    grave: true,
    initial: (today) => ({ authorizationId: id, endsOn: today }),
    fields: <DateField name="endsOn" label="Last day" />,
  });
}
