import { Select } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { describeAccount } from '../accounts/account-field';
import { graphql } from '../generated';
import type { Filter } from '../lists/filters';
import { useData } from '../server/queries';

const query = graphql(`
  query AuditTaxpayers($id: ID!, $search: String!, $isSearching: Boolean!) {
    chosen: account(id: $id) {
      ...AccountName
    }
    accounts(search: $search, first: 12) @include(if: $isSearching) {
      nodes {
        ...AccountName
      }
    }
  }
`);

function Taxpayer({ id, set }: { id: string; set: (id: string | null) => void }): ReactNode {
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), 200);
  // The box holds the chosen account's description, which is no search.
  const isSearching = search !== '' && !search.includes(' · ');
  const { data, error, isFetching } = useData(
    query,
    { id, search: isSearching ? search : '', isSearching },
    { enabled: isSearching || id !== '' },
  );
  const chosen = id && data?.chosen ? [data.chosen] : [];
  const accounts = isSearching ? (data?.accounts?.nodes ?? []) : chosen;
  return (
    <Select
      size="xs"
      w={320}
      label="Taxpayer"
      placeholder="Name, number, SSN or FEIN"
      searchable
      clearable
      data={accounts.map((account) => ({ value: account.id, label: describeAccount(account) }))}
      filter={({ options }) => options}
      nothingFoundMessage={error?.message ?? (isSearching && !isFetching && 'No account matches.')}
      value={id || null}
      onChange={set}
      searchValue={typed}
      onSearchChange={setTyped}
      onFocus={({ target }) => target.select()}
    />
  );
}

/** The address holds the account's id, and never what was typed to find it. */
export const taxpayerFilter: Filter<string> = {
  read: (id) => id || undefined,
  control: (id, set) => <Taxpayer id={id} set={set} />,
};
