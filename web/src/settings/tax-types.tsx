import { Code, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { action, type Action } from '../actions/action';
import { ActionButton } from '../actions/action-buttons';
import { TextField } from '../actions/fields';
import { Panel } from '../display/panel';
import type { StatusWord } from '../display/status';
import * as api from '../generated/graphql';
import { ShortList } from '../lists/short-list';
import { useViewer } from '../session/viewer';

const permission = 'CHANGE_SETTINGS';

const addTaxType = action(api.AddTaxTypeDocument, {
  label: 'Add tax type',
  permission,
  initial: {},
  fields: (
    <>
      <TextField name="name" label="Name" description="As staff see it, such as Motor Fuel." />
      <TextField
        name="slug"
        label="Name in files"
        description="Small letters, digits and dashes, such as motor-fuel. It never changes."
      />
    </>
  ),
});

function rename({ slug, name }: { slug: string; name: string }): Action {
  return action(api.RenameTaxTypeDocument, {
    label: 'Rename tax type',
    subject: name,
    permission,
    initial: { taxType: slug, name },
    fields: <TextField name="name" label="Name" />,
  });
}

function standingOf(values: readonly api.DatedFragment[], slug: string): StatusWord {
  return values.some(({ inEffect, taxType }) => inEffect && taxType?.slug === slug)
    ? { label: 'Set', tone: 'good' }
    : { label: 'Not Set', tone: 'warning' };
}

export function TaxTypes({ settings }: Pick<api.SettingsQuery, 'settings'>): ReactNode {
  return (
    <>
      <Text c="dimmed">
        Each account is for one tax type. Turning on a program adds the tax types that it needs.
      </Text>
      <Panel title="Tax Types" actions={<ActionButton small action={addTaxType} />}>
        <ShortList
          main
          noun={['tax type']}
          rows={useViewer().taxTypeList}
          empty="The agency has no tax type."
          columns={[
            { header: 'Name', cell: ({ name }) => name, wrap: true },
            { header: 'Name in Files', cell: ({ slug }) => <Code>{slug}</Code> },
            { header: 'Penalties', status: ({ slug }) => standingOf(settings.penalties, slug) },
            { header: 'Interest', status: ({ slug }) => standingOf(settings.interest, slug) },
            {
              header: 'Actions',
              controls: true,
              cell: (taxType) => <ActionButton small label="Rename" action={rename(taxType)} />,
            },
          ]}
        />
      </Panel>
    </>
  );
}
