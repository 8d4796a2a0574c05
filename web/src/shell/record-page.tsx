import { Skeleton, Stack } from '@mantine/core';
import { useRouter } from 'next/router';
import type { ReactNode } from 'react';
import { Failure } from '../display/states';
import { useData, type Operation } from '../server/queries';
import { NotFoundPage } from './not-found-page';
import { PageTitle } from './page';

interface RecordPageProps<Found> {
  /** As in "There is no such payment." */
  what: string;
  /** Takes the id in the address, and gives its answer the alias `record`. */
  query: Operation<{ record?: Found | null }, { id: string }>;
  /** Asks again, every so often, for as long as this holds. */
  followWhile?: (record: Found) => boolean;
  children: (record: Found) => ReactNode;
}

/** Loads the record that the address names, with its loading, missing and failed states. */
export function RecordPage<Found>({
  what,
  query,
  followWhile,
  children,
}: RecordPageProps<Found>): ReactNode {
  const id = String(useRouter().query.id);
  const { data, error, refetch } = useData(
    query,
    { id },
    {
      followWhile: ({ record }) => record != null && followWhile?.(record) === true,
    },
  );
  if (data) return data.record ? children(data.record) : <NotFoundPage what={what} />;
  return (
    <Stack aria-busy={!error}>
      <PageTitle>{error ? 'Not loaded' : 'Loading'}</PageTitle>
      {error ? (
        <Failure error={error} retry={refetch} />
      ) : (
        <>
          <Skeleton h={56} w={360} />
          <Skeleton h={170} />
          <Skeleton h={260} />
        </>
      )}
    </Stack>
  );
}
