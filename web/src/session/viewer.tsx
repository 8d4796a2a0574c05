import { Center, Loader } from '@mantine/core';
import { createContext, useContext, type ReactNode } from 'react';
import { Failure } from '../display/states';
import { graphql } from '../generated';
import type { Permission, ViewerQuery } from '../generated/graphql';
import { PortalOr } from '../portal/portal';
import { useData } from '../server/queries';
import { SessionEnded } from '../server/request';

const viewerQuery = graphql(`
  query Viewer {
    viewer {
      name
      role
      permissions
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
};

const ViewerContext = createContext<Viewer | null>(null);

export function useViewer(): Viewer {
  const viewer = useContext(ViewerContext);
  if (!viewer) throw new Error('useViewer is for what lies inside SignedIn.');
  return viewer;
}

export function SignedIn({ children }: { children: ReactNode }): ReactNode {
  const { data, error, refetch } = useData(viewerQuery, {});
  if (!data) {
    const failed = error && !(error instanceof SessionEnded);
    return (
      <Center h="100vh">
        {failed ? (
          <PortalOr>
            <Failure error={error} retry={refetch} />
          </PortalOr>
        ) : (
          <Loader aria-label="Loading" />
        )}
      </Center>
    );
  }
  const viewer: Viewer = {
    ...data.viewer,
    taxTypes: Object.fromEntries(data.taxTypes.map(({ slug, name }) => [slug, name])),
    taxTypeList: data.taxTypes,
    programs: data.programs,
    may: (permission) => data.viewer.permissions.includes(permission),
  };
  return <ViewerContext value={viewer}>{children}</ViewerContext>;
}
