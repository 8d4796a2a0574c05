import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Action } from '../actions/action';
import { ActionButton } from '../actions/action-buttons';
import { Panel } from '../display/panel';
import { Status } from '../display/status';
import { Time } from '../display/time';
import type { DatedFragment } from '../generated/graphql';
import { contentOf, isFigure, type Column } from '../lists/columns';
import { DataTable } from '../lists/data-table';
import { ShortList } from '../lists/short-list';
import { useViewer } from '../session/viewer';

/** All that differs from one setting to the next. */
export interface Setting<Value> {
  readonly explanation: string;
  readonly perTaxType: boolean;
  readonly columns: readonly Column<Value>[];
  /** Opens on what is in effect, if anything is. */
  readonly change: (
    current: Value | undefined,
    taxType: { slug: string; name: string } | undefined,
  ) => Action;
}

/** The date of a new agency's defaults, which is before any that Fisc accepts. */
const always = '1900-01-01';

function startOf({ effectiveFrom }: DatedFragment): string | null {
  return effectiveFrom === always ? null : effectiveFrom;
}

interface SettingViewProps<Value> {
  setting: Setting<Value>;
  /** Every value that it has ever been given. */
  values: readonly Value[];
}

function InEffect<Value extends DatedFragment>({
  setting,
  values,
}: SettingViewProps<Value>): ReactNode {
  const { taxTypeList } = useViewer();
  const rows = (setting.perTaxType ? taxTypeList : [undefined]).map((taxType) => ({
    taxType,
    value: values.find((value) => value.inEffect && value.taxType?.slug === taxType?.slug),
  }));
  type Row = (typeof rows)[number];
  const columns: Column<Row>[] = [
    {
      header: 'Applies To',
      cell: ({ taxType }) => <Text fw={500}>{taxType?.name ?? 'The whole agency'}</Text>,
    },
    ...setting.columns.map((column) => ({
      header: column.header,
      wrap: column.wrap,
      figure: isFigure(column),
      cell: ({ value }: Row) => value && contentOf(column, value),
    })),
    {
      header: 'In Effect From',
      date: ({ value }) => value && startOf(value),
      cell: ({ value }) => (value ? 'Always' : <Status label="Not Set" tone="warning" />),
    },
    {
      header: 'Actions',
      controls: true,
      cell: ({ value, taxType }) => (
        <ActionButton small label="Change" action={setting.change(value, taxType)} />
      ),
    },
  ];
  return (
    <Panel title="In Effect Today">
      {setting.perTaxType ? (
        <ShortList noun={['tax type']} rows={rows} columns={columns} empty={null} />
      ) : (
        <DataTable rows={rows} columns={columns} empty={null} />
      )}
    </Panel>
  );
}

function History<Value extends DatedFragment>({
  setting,
  values,
}: SettingViewProps<Value>): ReactNode {
  const { today } = useViewer().agency;
  const standing = ({ inEffect, effectiveFrom }: Value): ReactNode => {
    if (inEffect) return <Status label="In Effect" tone="good" />;
    return effectiveFrom > today ? (
      <Status label="Future" tone="info" />
    ) : (
      <Status label="Superseded" tone="quiet" />
    );
  };
  const columns: Column<Value>[] = [
    { header: 'From', date: startOf, cell: () => 'Always' },
    ...(setting.perTaxType
      ? [{ header: 'Tax Type', cell: ({ taxType }: Value) => taxType?.name, choice: true }]
      : []),
    ...setting.columns,
    { header: 'Status', cell: standing, choice: true },
    {
      header: 'Set By',
      wrap: true,
      cell: ({ action }) => (
        <Text size="xs" c="dimmed">
          {action.author}, <Time at={action.performedAt} dayOnly />: {action.reason}
        </Text>
      ),
    },
  ];
  return (
    <Panel title="History">
      <ShortList
        noun={['change']}
        rows={values}
        columns={columns}
        empty="This has never been set."
      />
    </Panel>
  );
}

export function SettingView<Value extends DatedFragment>(
  props: SettingViewProps<Value>,
): ReactNode {
  return (
    <>
      <Text c="dimmed">{props.setting.explanation}</Text>
      <InEffect {...props} />
      <History {...props} />
    </>
  );
}
