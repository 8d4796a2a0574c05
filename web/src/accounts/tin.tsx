import type { ReactNode } from 'react';
import { Secret } from '../display/secret';
import { graphql } from '../generated';
import { request } from '../server/request';

const query = graphql(`
  query Tins($id: ID!) {
    account(id: $id) {
      customer {
        id
        tin
      }
      jointHolders {
        id
        tin
      }
    }
  }
`);

interface TinProps {
  accountId: string;
  holder: { id: string; name: string; maskedTin: string };
}

export function Tin({ accountId, holder }: TinProps): ReactNode {
  const reveal = async (): Promise<string | null | undefined> => {
    const { account } = await request(query, { id: accountId });
    return (
      account && [account.customer, ...account.jointHolders].find(({ id }) => id === holder.id)?.tin
    );
  };
  return (
    <Secret
      key={holder.id}
      masked={holder.maskedTin}
      what={`the TIN of ${holder.name}`}
      reveal={reveal}
    />
  );
}
