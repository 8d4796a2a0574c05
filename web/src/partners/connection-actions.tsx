import { action, type Action } from '../actions/action';
import { ChoiceField, TextField } from '../actions/fields';
import { Row } from '../actions/layout';
import * as api from '../generated/graphql';
import { showPassword } from './show-password';
import { modes, partnerKinds } from './words';

const permission = 'MANAGE_PARTNERS';

export function editPartner({ id, name, kind, transmitterId }: api.PartnerFragment): Action {
  return action(api.EditPartnerDocument, {
    label: 'Edit',
    subject: name,
    permission,
    initial: { partnerId: id, name, kind, transmitterId },
    fields: (
      <>
        <TextField name="name" label="Name" />
        <Row>
          <ChoiceField name="kind" label="Kind" choices={partnerKinds} />
          <TextField name="transmitterId" label="Illinois transmitter ID" optional />
        </Row>
      </>
    ),
  });
}

export function replacePassword({ id, name }: api.PartnerFragment, mode: api.PartnerMode): Action {
  return action(api.IssuePartnerPasswordDocument, {
    label: `Replace ${mode.toLowerCase()} password`,
    subject: name,
    permission,
    grave: true,
    initial: { partnerId: id, mode },
    afterwards: showPassword(`The ${mode.toLowerCase()} password`),
  });
}

export function addSshKey({ id, name }: api.PartnerFragment): Action {
  return action(api.AddPartnerSshKeyDocument, {
    label: 'Add SSH key',
    subject: name,
    permission,
    initial: { partnerId: id, mode: 'TEST' },
    fields: (
      <>
        <TextField name="publicKey" label="Public key" description="The line of its .pub file." />
        <ChoiceField name="mode" label="Sends" choices={modes} />
      </>
    ),
  });
}

export function removeSshKey(keyId: string): Action {
  const presentation = { label: 'Remove SSH key', permission, grave: true } as const;
  return action(api.RemovePartnerSshKeyDocument, { ...presentation, initial: { keyId } });
}

export function addX12Id({ id, name }: api.PartnerFragment): Action {
  return action(api.AddPartnerX12IdDocument, {
    label: 'Add X12 sender',
    subject: name,
    permission,
    initial: { partnerId: id },
    fields: (
      <Row shares="1fr 2fr">
        <TextField name="qualifier" label="Qualifier (ISA05)" />
        <TextField name="senderId" label="Sender ID (ISA06)" />
      </Row>
    ),
  });
}

export function removeX12Id(x12Id: string): Action {
  const presentation = { label: 'Remove X12 sender', permission, grave: true } as const;
  return action(api.RemovePartnerX12IdDocument, { ...presentation, initial: { x12Id } });
}
