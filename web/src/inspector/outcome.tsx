import { Anchor, Box, Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { showCount, showNumber } from '../display/counts';
import { showPeriod } from '../display/dates';
import { Panel } from '../display/panel';
import { Empty } from '../display/states';
import { Notice, type StatusWord } from '../display/status';
import { FileViewer } from '../file-viewer/file-viewer';
import type { Column } from '../lists/columns';
import { DataTable } from '../lists/data-table';
import { useViewer } from '../session/viewer';
import type { DryRun, Inspection, Posting } from './inspection';
import classes from './inspector.module.css';

const none: never[] = [];

const kinds: Readonly<Record<string, string>> = {
  payment: 'Payment',
  return: 'Return',
  debit_request: 'Debit request',
  reversal: 'Reversal',
  change_notice: 'Change notice',
  prenote: 'Prenote',
  registration: 'Registration',
  document: 'Document',
};

function outcomeOf({ outcome, account }: Posting): StatusWord {
  if (outcome === 'rejected') return { label: 'Rejected', tone: 'bad' };
  if (outcome === 'suspense') return { label: 'To Suspense', tone: 'warning' };
  return { label: account ? 'Would Post' : 'Accepted', tone: 'good' };
}

const columns: Column<Posting>[] = [
  { header: 'Line', figure: true, cell: ({ line }) => showNumber(line) },
  { header: 'Item', cell: ({ kind }) => kinds[kind] },
  { header: 'Outcome', status: outcomeOf },
  {
    header: 'Account',
    wrap: true,
    cell: ({ account, taxpayerId }) =>
      account ? (
        // The file lives in this page, so the account opens in another.
        <Anchor href={`/accounts/${account.id}`} target="_blank">
          {account.name} · {account.taxType} {account.number}
        </Anchor>
      ) : (
        taxpayerId
      ),
  },
  { header: 'Period', cell: ({ period }) => period && showPeriod(period) },
  { header: 'Amount', money: ({ amount }) => amount },
  { header: 'Why', wrap: true, cell: ({ why }) => why },
];

function Postings({ dryRun: { counts, postings } }: { dryRun: DryRun }): ReactNode {
  const count = counts.accepted + counts.suspense + counts.rejected;
  return (
    <>
      <div className={classes.scrolls} data-tall tabIndex={0}>
        <DataTable rows={postings} columns={columns} empty="Nothing in it would post." />
      </div>
      {count > 0 && (
        <Text c="dimmed" px="md" py="xs">
          Of {showCount(count, 'item')}: {showNumber(counts.accepted)} accepted,{' '}
          {showNumber(counts.suspense)} to suspense and {showNumber(counts.rejected)} rejected.{' '}
          {count > postings.length && `${showNumber(postings.length)} are listed, faults first. `}
          Nothing has been posted.
        </Text>
      )}
    </>
  );
}

interface DryRunProps {
  inspection: Inspection;
  isBusy: boolean;
  onRun: () => void;
}

function DryRunBody({ inspection, isBusy, onRun }: DryRunProps): ReactNode {
  const { program, dryRun, pairing, isTest } = inspection;
  if (!useViewer().may('READ_LEDGER'))
    return <Empty>Your role may not see the ledger, so the file was checked by itself.</Empty>;
  if (!program) return <Empty>Nothing would post, since no program reads the file.</Empty>;
  if (!program.isOn)
    return <Empty>The agency does not take this program, so the file would be rejected.</Empty>;
  if (!dryRun) {
    return (
      <Empty>
        The file was checked by itself. One this large takes a while to try against the ledger.{' '}
        <Button variant="default" ml="xs" disabled={isBusy} onClick={onRun}>
          Try against the ledger
        </Button>
      </Empty>
    );
  }
  const caveat = isTest
    ? 'The file says that it is a test, so nothing would post.'
    : pairing?.message;
  return (
    <>
      {caveat && (
        <Box p="sm">
          <Notice tone="info">{caveat}</Notice>
        </Box>
      )}
      <Postings dryRun={dryRun} />
    </>
  );
}

export function DryRunPanel(props: DryRunProps): ReactNode {
  return (
    <Panel title="Dry Run">
      <DryRunBody {...props} />
    </Panel>
  );
}

export function Acknowledgments({ inspection }: { inspection: Inspection }): ReactNode {
  const { acknowledgments } = inspection;
  if (acknowledgments.length === 0) {
    return (
      <Panel title="Acknowledgment">
        <Empty>The file would get none.</Empty>
      </Panel>
    );
  }
  return acknowledgments.map(({ name, lines, isWhole }, index) => (
    <Panel
      key={index}
      title={acknowledgments.length > 1 ? `Acknowledgment ${index + 1}: ${name}` : 'Acknowledgment'}
      actions={
        <Text c="dimmed">
          {!isWhole && `Its first ${showCount(lines.length, 'line')}. `}It is not sent, and its
          confirmation and control numbers name nothing.
        </Text>
      }
    >
      <FileViewer lines={lines} findings={none} />
    </Panel>
  ));
}
