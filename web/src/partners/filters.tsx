import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql } from '../generated';
import type { Filter } from '../lists/filters';
import { useData } from '../server/queries';

const query = graphql(`
  query PartnerChoices($id: ID!) {
    chosen: partner(id: $id) {
      value: id
      label: name
    }
    partners(first: 500) {
      nodes {
        value: id
        label: name
      }
    }
  }
`);

function PartnerChoice({ id, set }: { id: string; set: (id: string) => void }): ReactNode {
  const { data } = useData(query, { id });
  const listed = data?.partners.nodes ?? [];
  // An address may name a partner beyond those listed.
  const beyond = data?.chosen && !listed.some(({ value }) => value === data.chosen?.value);
  return (
    <NativeSelect
      size="xs"
      w={150}
      label="Partner"
      data={[
        { value: '', label: 'All' },
        ...listed,
        ...(beyond && data.chosen ? [data.chosen] : []),
      ]}
      value={id}
      onChange={({ target }) => set(target.value)}
    />
  );
}

export const partnerFilter: Filter<string> = {
  read: (text) => text || undefined,
  control: (text, set) => <PartnerChoice id={text} set={set} />,
};
