import type { ReactNode } from 'react';
import { parseDate, showDate } from '../display/dates';
import { graphql } from '../generated';
import type { PaymentMethod } from '../generated/graphql';
import { searchFilter } from '../lists/filters';
import { List } from '../lists/list';
import { slug, useUrlState } from '../lists/url-state';
import { methods } from '../remittances/words';
import { useViewer } from '../session/viewer';
import { NotFoundPage } from '../shell/not-found-page';
import { Page } from '../shell/page';
import { shareColumns } from './shares';

const query = graphql(`
  query Deposit(
    $depositDate: Date!
    $method: PaymentMethod!
    $taxTypeId: ID
    $search: String
    $orderBy: ReconciledRemittanceOrder
    $first: Int
    $after: String
  ) {
    list: reconciledRemittances(
      depositDate: $depositDate
      method: $method
      taxTypeId: $taxTypeId
      search: $search
      orderBy: $orderBy
      first: $first
      after: $after
    ) {
      totalCount
      totalAmount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        ...Shares
        remittance {
          id
          dln
          payerName
        }
      }
    }
  }
`);

/** The remittances behind one row of the reconciliation. */
export function DepositPage(): ReactNode {
  const [url] = useUrlState();
  const { taxTypeList } = useViewer();
  const depositDate = parseDate(url.id ?? '');
  const method = (Object.keys(methods) as PaymentMethod[]).find(
    (each) => slug(each) === url.method,
  );
  const taxType = taxTypeList.find((each) => each.slug === url.taxType);
  if (!depositDate || !method || (url.taxType && !taxType)) return <NotFoundPage what="deposit" />;
  return (
    <Page
      title={`Deposit of ${showDate(depositDate)}`}
      subtitle={`${taxType?.name ?? 'Tax type not known'} · ${methods[method]}`}
      trail={[{ label: 'Daily Reconciliation', href: '/reconciliation' }]}
    >
      <List
        query={query}
        variables={{ depositDate, method, taxTypeId: taxType?.id }}
        filters={{ search: searchFilter('DLN or payer') }}
        noun={['remittance']}
        empty="No such money was deposited on this day."
        href={({ remittance }) => `/remittances/${remittance.id}`}
        columns={[
          { header: 'DLN', cell: ({ remittance }) => remittance.dln },
          { header: 'Payer', cell: ({ remittance }) => remittance.payerName, wrap: true },
          ...shareColumns,
        ]}
      />
    </Page>
  );
}
