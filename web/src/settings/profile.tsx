import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { action } from '../actions/action';
import { ActionButton } from '../actions/action-buttons';
import { ChoiceField, TextField } from '../actions/fields';
import { showDate } from '../display/dates';
import { FieldGrid } from '../display/field-grid';
import { Panel } from '../display/panel';
import { ChangeAgencyDocument, type SettingsQuery } from '../generated/graphql';
import { timeZones } from './time-zones';

export function Profile({ agency }: { agency: SettingsQuery['viewer']['agency'] }): ReactNode {
  const { name, code, timeZone, today } = agency;
  const zones = timeZones(timeZone);
  const change = action(ChangeAgencyDocument, {
    label: 'Change name or time zone',
    permission: 'CHANGE_SETTINGS',
    initial: { name, timeZone },
    fields: (
      <>
        <TextField name="name" label="Name" />
        <ChoiceField name="timeZone" label="Time zone" choices={zones} />
      </>
    ),
  });
  return (
    <>
      <Text c="dimmed">
        The time zone decides when a business day ends. The code names the agency on the command
        line, and never changes.
      </Text>
      <Panel title="The Agency" actions={<ActionButton small label="Change" action={change} />}>
        <FieldGrid
          columns={2}
          fields={{ Name: name, Code: code, 'Time Zone': zones[timeZone], Today: showDate(today) }}
        />
      </Panel>
    </>
  );
}
