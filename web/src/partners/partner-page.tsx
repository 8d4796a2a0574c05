import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { FieldGrid } from '../display/field-grid';
import { Panel } from '../display/panel';
import { Views } from '../display/views';
import { graphql } from '../generated';
import type { PartnerFragment } from '../generated/graphql';
import { Page } from '../shell/page';
import { RecordPage } from '../shell/record-page';
import { Authorizations } from './authorizations';
import { editPartner } from './connection-actions';
import { Connections } from './connections';
import { Files } from './files';
import { Agreements, Contacts } from './papers';
import { ProgramPanel } from './program-panel';
import { addProgram } from './stage-actions';
import { partnerKinds, showErrorRate } from './words';

const query = graphql(`
  query PartnerPage($id: ID!) {
    record: partner(id: $id) {
      ...Partner
    }
  }

  fragment Partner on Partner {
    id
    name
    kind
    login
    transmitterId
    programs {
      ...PartnerProgram
    }
    contacts {
      id
      name
      duty
      email
      phone
      hasPortalAccess
    }
    agreements {
      id
      title
      programName
      signedBy
      signedOn
      endsOn
    }
    passwords {
      mode
      issuedAt
    }
    x12Ids {
      id
      qualifier
      senderId
    }
    sshKeys {
      id
      mode
      fingerprint
      comment
    }
    errors {
      rate
      fileCount
      commonest {
        cause
        fileCount
        findingCount
      }
    }
  }
`);

function PartnerView({ partner }: { partner: PartnerFragment }): ReactNode {
  return (
    <Page
      title={partner.name}
      trail={[{ label: 'Partners', href: '/partners' }]}
      actions={
        <>
          <ActionButton action={editPartner(partner)} />
          <ActionButton action={addProgram(partner)} />
        </>
      }
    >
      <Panel>
        <FieldGrid
          fields={{
            Kind: partnerKinds[partner.kind],
            Login: partner.login,
            'Error Rate, Last 90 Days': showErrorRate(partner.errors),
            'Illinois Transmitter ID': partner.transmitterId ?? false,
          }}
        />
      </Panel>
      <Views
        views={{
          Programs: partner.programs.map((place) => (
            <ProgramPanel key={place.id} partner={partner} place={place} />
          )),
          Files: <Files partner={partner} />,
          [partner.kind === 'AGENT' ? 'Clients' : 'Accounts']: <Authorizations partner={partner} />,
          Contacts: <Contacts partner={partner} />,
          Agreements: <Agreements partner={partner} />,
          Connections: <Connections partner={partner} />,
        }}
      />
    </Page>
  );
}

export function PartnerPage(): ReactNode {
  return (
    <RecordPage what="partner" query={query}>
      {(partner) => <PartnerView partner={partner} />}
    </RecordPage>
  );
}
