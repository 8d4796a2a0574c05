import type { ReactNode } from 'react';
import { TextLink } from '../display/links';
import { Loaded } from '../display/states';
import { Notice } from '../display/status';
import { graphql } from '../generated';
import { useData } from '../server/queries';
import { ListingDetail } from './listing-detail';
import { cancellationStatuses } from './words';

const query = graphql(`
  query QwestContents($id: ID!) {
    transmission(id: $id) {
      cancellation {
        id
        transactionNumber
        status
      }
      listingReport {
        ...ListingReport
      }
    }
  }
`);

/** What a Qwest file holds, to stand above its lines. */
export function QwestContents({ transmissionId }: { transmissionId: string }): ReactNode {
  return (
    <Loaded query={useData(query, { id: transmissionId })}>
      {({ transmission }) => {
        if (transmission?.listingReport)
          return <ListingDetail report={transmission.listingReport} />;
        if (!transmission?.cancellation) return null;
        const { id, transactionNumber, status } = transmission.cancellation;
        return (
          <Notice tone="info">
            This file belongs to{' '}
            <TextLink href={`/cancellations/${id}`}>cancellation {transactionNumber}</TextLink>:{' '}
            {cancellationStatuses[status].label.toLowerCase()}.
          </Notice>
        );
      }}
    </Loaded>
  );
}
