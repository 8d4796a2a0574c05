import { Skeleton } from '@mantine/core';
import type { ReactNode } from 'react';
import { parseDate } from '../display/dates';
import { Failure } from '../display/states';
import { useUrlState } from '../lists/url-state';
import { useData } from '../server/queries';
import { useViewer } from '../session/viewer';
import { NotFoundPage } from '../shell/not-found-page';
import { setupQuery, type DatedSetup } from './setup';

interface WithSetupProps {
  id: string;
  /** A form starts from it, so an answer that is kept from an earlier visit will not do. */
  fresh?: boolean;
  children: (setup: DatedSetup) => ReactNode;
}

/** Loads a program as it is on the day that the address names, or today. */
export function WithSetup({ id, fresh, children }: WithSetupProps): ReactNode {
  const [url] = useUrlState();
  const { today } = useViewer().agency;
  const on = parseDate(url.on ?? '') ?? today;
  const { data, error, refetch, isFetchedAfterMount, isPlaceholderData } = useData(setupQuery, {
    id,
    on,
  });
  const isReady = data && (!fresh || (isFetchedAfterMount && !isPlaceholderData));
  if (!isReady)
    return error ? <Failure error={error} retry={refetch} /> : <Skeleton h={260} aria-busy />;
  const [setup] = data.programSetups;
  return setup ? (
    children({ ...setup, day: setup.startsOn ?? on })
  ) : (
    <NotFoundPage what="program" />
  );
}
