import type { ReactNode } from 'react';
import { FieldGrid } from '../display/field-grid';
import { Panel } from '../display/panel';
import { graphql } from '../generated';
import type { FactFragment } from '../generated/graphql';

graphql(`
  fragment Fact on Fact {
    label
    value
  }
`);

export function Facts({ facts }: { facts: readonly FactFragment[] }): ReactNode {
  if (facts.length === 0) return null;
  // A form may say one thing several times, as it does for each of its credits.
  const valuesOf = (label: string): string[] =>
    facts.filter((fact) => fact.label === label).map(({ value }) => value);
  const fields = facts.map(({ label }) => [label, valuesOf(label).join('; ') || null] as const);
  return (
    <Panel title="Also Declared">
      <FieldGrid fields={Object.fromEntries(fields)} />
    </Panel>
  );
}
