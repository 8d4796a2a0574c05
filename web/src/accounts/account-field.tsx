import { Select } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { useField, type FieldProps } from '../actions/form';
import { graphql } from '../generated';
import type { AccountNameFragment } from '../generated/graphql';
import { useData } from '../server/queries';

const matchesQuery = graphql(`
  query AccountMatches($search: String!) {
    accounts(search: $search, first: 12) {
      nodes {
        ...AccountName
      }
    }
  }
`);

const chosenQuery = graphql(`
  query ChosenAccount($id: ID!) {
    account(id: $id) {
      ...AccountName
    }
  }
`);

export function describeAccount({ name, taxType, number }: AccountNameFragment): string {
  return `${name} · ${taxType.name} ${number}`;
}

/** Finds an account as the clerk types. Its value is the account's id. */
export function AccountField(props: FieldProps): ReactNode {
  const { value, set, shared } = useField<string>(props);
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), 200);
  const chosen = useData(chosenQuery, { id: value ?? '' }, { enabled: value !== null }).data
    ?.account;
  const isSearching = search !== '' && !(chosen && search === describeAccount(chosen) && value);
  const matches = useData(matchesQuery, { search }, { enabled: isSearching });
  const found = isSearching ? (matches.data?.accounts.nodes ?? []) : [];
  const accounts = found.length === 0 && chosen?.id === value ? [chosen] : found;
  const isSettled = isSearching && !matches.isFetching;
  return (
    <Select
      {...shared}
      searchable
      openOnFocus={false}
      allowDeselect={false}
      placeholder="Name, number, SSN or FEIN"
      data={accounts.map((account) => ({ value: account.id, label: describeAccount(account) }))}
      filter={({ options }) => options}
      nothingFoundMessage={matches.error?.message ?? (isSettled && 'No account matches.')}
      comboboxProps={{ shadow: 'md' }}
      value={value}
      onChange={set}
      searchValue={typed}
      onSearchChange={setTyped}
      onFocus={({ target }) => target.select()}
    />
  );
}
