import { Center, Loader } from '@mantine/core';
import { createContext, useContext, useState, type ReactNode } from 'react';
import { Failure } from '../display/states';
import { graphql } from '../generated';
import type { Permission, ViewerQuery } from '../generated/graphql';
import { PortalOr } from '../portal/portal';
import { useData } from '../server/queries';
import { SessionEnded, StepDue } from '../server/request';
import { Doorstep } from './doorstep';
import { FirstSteps } from './first-steps-on-demand';

const viewerQuery = graphql(`
  query Viewer {
    viewer {
      name
      role
      permissions
      mou {
        name
        endsOn
        operations
      }
      agency {
        name
        timeZone
        today
      }
    }
    taxTypes {
      id
      slug
      name
    }
    programs {
      id
      name
      description
      templateUrl
      takesBulkPayments
    }
  }
`);

export type Viewer = ViewerQuery['viewer'] & {
  /** Each tax type's name, by its slug. */
  taxTypes: Record<string, string>;
  taxTypeList: ViewerQuery['taxTypes'];
  programs: ViewerQuery['programs'];
  may: (permission: Permission) => boolean;
  /** False for a query or a mutation that the user's MOU closes. */
  opens: (operation: string) => boolean;
};

const ViewerContext = createContext<Viewer | null>(null);

export function useViewer(): Viewer {
  const viewer = useContext(ViewerContext);
  if (!viewer) throw new Error('useViewer is for what lies inside SignedIn.');
  return viewer;
}

export function SignedIn({ children }: { children: ReactNode }): ReactNode {
  const { data, error, refetch } = useData(viewerQuery, {});
  // The query runs again when the window regains focus, which must not take a QR code away.
  const [hasSteps, setHasSteps] = useState(false);
  if (error instanceof StepDue && !hasSteps) setHasSteps(true);
  if (hasSteps) return <FirstSteps onDone={() => window.location.reload()} />;
  if (!data && error && !(error instanceof SessionEnded)) {
    return (
      <PortalOr>
        <Doorstep title="Fisc could not open" canSignOut>
          <Failure error={error} retry={refetch} />
        </Doorstep>
      </PortalOr>
    );
  }
  if (!data) {
    return (
      <Center h="100vh">
        <Loader aria-label="Loading" />
      </Center>
    );
  }
  const viewer: Viewer = {
    ...data.viewer,
    taxTypes: Object.fromEntries(data.taxTypes.map(({ slug, name }) => [slug, name])),
    taxTypeList: data.taxTypes,
    programs: data.programs,
    may: (permission) => data.viewer.permissions.includes(permission),
    opens: (operation) => data.viewer.mou?.operations.includes(operation) ?? true,
  };
  return <ViewerContext value={viewer}>{children}</ViewerContext>;
}
