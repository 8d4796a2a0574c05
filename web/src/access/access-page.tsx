import type { ReactNode } from 'react';
import { Loaded } from '../display/states';
import { Views } from '../display/views';
import { graphql } from '../generated';
import { useData } from '../server/queries';
import { Page } from '../shell/page';
import { ApiKeys } from './api-keys';
import { Mous } from './mous';
import { Provider } from './provider';
import { Users } from './users';

const query = graphql(`
  query Access {
    roles {
      role
      permissions
    }
    users {
      id
      name
      email
      role
      mou {
        id
        name
      }
      isActive
      isViewer
      lastSignInAt
      needsSecondFactor
      hasSecondFactor
    }
    apiKeys {
      id
      name
      start
      role
      permissions
      mou {
        id
        name
      }
      status
      issuedBy
      expiresOn
      lastUsedAt
    }
    mous {
      id
      name
      startsOn
      endsOn
      status
      taxTypes
      localities
      showsPayments
    }
    identityProvider {
      name
      issuer
      clientId
    }
  }
`);

export function AccessPage(): ReactNode {
  return (
    <Page title="Access" subtitle="Who may come in, and what they may see and do.">
      <Loaded query={useData(query, {})}>
        {(access) => (
          <Views
            views={{
              Users: <Users access={access} />,
              'API Keys': <ApiKeys access={access} />,
              MOUs: <Mous access={access} />,
              'Single Sign-On': <Provider access={access} />,
            }}
          />
        )}
      </Loaded>
    </Page>
  );
}
