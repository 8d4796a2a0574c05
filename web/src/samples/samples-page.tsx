import { ActionIcon, Anchor, Button, Group, Text, TextInput } from '@mantine/core';
import { IconDownload, IconSearch } from '@tabler/icons-react';
import Link from 'next/link';
import { useState, type ReactNode } from 'react';
import { Panel } from '../display/panel';
import { Loaded } from '../display/states';
import { Status } from '../display/status';
import type { ProgramSamplesQuery } from '../generated/graphql';
import type { Column } from '../lists/columns';
import { DataTable } from '../lists/data-table';
import { Page } from '../shell/page';
import { useSamples } from './samples';

type Sample = ProgramSamplesQuery['programSamples'][number];

function SampleButtons({ sample, kind }: { sample: Sample; kind: 'good' | 'bad' }): ReactNode {
  const which = `the ${kind} file: ${sample.name}`;
  return (
    <Group gap={4} wrap="nowrap">
      <Button
        component={Link}
        href={`/inspector?${new URLSearchParams({ sample: sample.program, kind })}`}
        variant="default"
        h={28}
        fz="xs"
        aria-label={`Inspect ${which}`}
      >
        Inspect
      </Button>
      <ActionIcon
        component="a"
        href={kind === 'good' ? sample.goodPath : sample.badPath}
        download
        variant="default"
        size={28}
        title="Download"
        aria-label={`Download ${which}`}
      >
        <IconDownload size={14} aria-hidden />
      </ActionIcon>
    </Group>
  );
}

const columns: Column<Sample>[] = [
  {
    header: 'Program',
    wrap: true,
    cell: ({ name, isOn }) => (
      <>
        <Text span fw={500}>
          {name}
        </Text>{' '}
        {!isOn && <Status label="Not Turned On" tone="quiet" />}
      </>
    ),
  },
  {
    header: 'What It Takes',
    wrap: true,
    cell: ({ description, advice }) => (
      <>
        {description}
        {advice && (
          <Text size="xs" c="dimmed">
            {advice}
          </Text>
        )}
      </>
    ),
  },
  { header: 'Good File', cell: (sample) => <SampleButtons sample={sample} kind="good" /> },
  { header: 'Bad File', cell: (sample) => <SampleButtons sample={sample} kind="bad" /> },
  {
    header: 'Its Accounts',
    minor: true,
    cell: ({ name, accountsPath }) =>
      accountsPath && (
        <Anchor href={accountsPath} download aria-label={`Download the accounts: ${name}`}>
          Download
        </Anchor>
      ),
  },
];

export function SamplesPage(): ReactNode {
  const [search, setSearch] = useState('');
  const words = search.toLowerCase().split(/\s+/);
  const matches = ({ program, name, description }: Sample): boolean =>
    words.every((word) => `${program} ${name} ${description}`.toLowerCase().includes(word));
  return (
    <Page
      title="Sample Files"
      subtitle="Made-up files to try. Each bad one is the good one with a few slips in it. The demo already has their accounts."
      actions={
        <TextInput
          type="search"
          aria-label="Find a program"
          placeholder="Find a program"
          leftSection={<IconSearch size={15} aria-hidden />}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      }
    >
      <Panel>
        <Loaded query={useSamples()}>
          {({ programSamples }) => (
            <DataTable
              rows={programSamples.filter(matches)}
              columns={columns}
              empty="No program has these words."
            />
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}
