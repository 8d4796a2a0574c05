import Router from 'next/router';
import { createContext, useContext, useEffect, type ReactNode } from 'react';
import { showTime } from '../display/dates';
import { graphql } from '../generated';
import type { PortalQuery } from '../generated/graphql';
import { useData } from '../server/queries';

export const portalQuery = graphql(`
  query Portal {
    portal {
      partnerName
      login
      userName
      agencyName
      timeZone
      programs {
        id
        name
        stage
        modes
        samplePath
        checklist {
          key
          label
          needed
          isDone
          ticks {
            label
            day
            ownFile {
              id
              fileName
            }
          }
        }
      }
    }
  }
`);

export type Portal = PortalQuery['portal'];

export const PortalContext = createContext<Portal | null>(null);

export function usePortal(): Portal {
  const portal = useContext(PortalContext);
  if (!portal) throw new Error('usePortal is for what lies inside PortalFrame.');
  return portal;
}

/** An instant, on the agency's clock. */
export function PortalTime({ at }: { at: string }): ReactNode {
  return <time dateTime={at}>{showTime(at, usePortal().timeZone)}</time>;
}

/** Sends a partner's contact, whom the console has refused, on to the portal. Others see `children`. */
export function PortalOr({ children }: { children: ReactNode }): ReactNode {
  const { data, error } = useData(portalQuery, {});
  useEffect(() => {
    if (data) void Router.replace('/portal');
  }, [data]);
  return error && children;
}
