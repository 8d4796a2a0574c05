import { Anchor, Checkbox, Group, Progress, Select, Stack, Text, TextInput } from '@mantine/core';
import { Dropzone } from '@mantine/dropzone';
import { IconDownload, IconFileUpload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import Router from 'next/router';
import { useState, type ReactNode } from 'react';
import { showSize } from '../display/counts';
import { Panel } from '../display/panel';
import { Notice } from '../display/status';
import type { Column } from '../lists/columns';
import { DataTable } from '../lists/data-table';
import { useViewer, type Viewer } from '../session/viewer';
import { Page } from '../shell/page';
import { sendFile } from './send-file';

const programColumns: Column<Viewer['programs'][number]>[] = [
  { header: 'Program', cell: ({ name }) => <Text fw={500}>{name}</Text> },
  { header: 'What It Takes', cell: ({ description }) => description, wrap: true },
  {
    header: 'Template',
    controls: true,
    cell: ({ name, templateUrl }) =>
      templateUrl && (
        <Anchor href={templateUrl} download aria-label={`Download template: ${name}`}>
          <IconDownload size={14} style={{ verticalAlign: -2 }} aria-hidden /> Download template
        </Anchor>
      ),
  },
];

function Sending({ file, percent }: { file: File; percent: number }): ReactNode {
  return (
    <Stack gap={6}>
      <Group justify="space-between">
        <Text>Sending {file.name}</Text>
        <Text c="dimmed">
          {Math.floor(percent)}% of {showSize(file.size)}
        </Text>
      </Group>
      <Progress value={percent} aria-label="Sent so far" />
    </Stack>
  );
}

function Uploader(): ReactNode {
  const { programs } = useViewer();
  const [program, setProgram] = useState<string | null>(null);
  const [filer, setFiler] = useState('');
  const [isTest, setIsTest] = useState(false);
  const [percent, setPercent] = useState(0);
  const upload = useMutation({
    async mutationFn(files: File[]) {
      const [file] = files;
      if (!file || files.length > 1) throw new Error('Send one file at a time.');
      setPercent(0);
      const about = { program: program ?? '', filer: filer.trim(), isTest };
      const id = await sendFile({ file, ...about, onProgress: setPercent });
      await Router.push(`/transmissions/${id}`);
    },
  });
  const sending = upload.isPending ? upload.variables[0] : undefined;
  return (
    <Stack p="md">
      <Group align="flex-start">
        <Select
          label="Program (optional)"
          placeholder="Recognize it from the file"
          w={380}
          searchable
          clearable
          clearButtonProps={{ 'aria-label': 'Clear the program' }}
          nothingFoundMessage="The agency takes no such program."
          data={programs
            .map(({ id, name }) => ({ value: id, label: name }))
            .sort((a, b) => a.label.localeCompare(b.label))}
          value={program}
          onChange={setProgram}
        />
        <TextInput
          label="Filer (optional)"
          description="Where a program keeps settings for each filer."
          w={280}
          maxLength={200}
          autoComplete="off"
          value={filer}
          onChange={({ target }) => setFiler(target.value)}
        />
      </Group>
      <Checkbox
        label="This is a test: check and acknowledge the file, and post nothing"
        checked={isTest}
        onChange={({ target }) => setIsTest(target.checked)}
      />
      <Dropzone
        onDrop={upload.mutate}
        disabled={upload.isPending}
        useFsAccessApi={false}
        inputProps={{ 'aria-label': 'File' }}
        py={48}
      >
        <Stack align="center" gap={4}>
          <IconFileUpload size={40} stroke={1.2} color="var(--mantine-color-anchor)" aria-hidden />
          <Text size="md" fw={600}>
            Drop a file here, or click to choose one
          </Text>
          <Text c="dimmed">
            {isTest
              ? 'It is checked in full and acknowledged. Nothing posts.'
              : 'It is checked and posted at once. A file that does not balance, or that came in before, posts nothing.'}
          </Text>
        </Stack>
      </Dropzone>
      {sending && <Sending file={sending} percent={percent} />}
      {upload.error && <Notice tone="bad">{upload.error.message}</Notice>}
    </Stack>
  );
}

export function UploadPage(): ReactNode {
  const { programs, may } = useViewer();
  return (
    <Page
      title="Upload"
      subtitle="Send in a bank’s or a filer’s file, or a spreadsheet of accounts, returns or remittances."
    >
      {may('UPLOAD') ? (
        <Panel>
          <Uploader />
        </Panel>
      ) : (
        <Notice tone="info">Your role may not upload files.</Notice>
      )}
      <Panel title="Programs">
        <DataTable
          rows={programs.toSorted(
            (a, b) =>
              Number(!a.templateUrl) - Number(!b.templateUrl) || a.name.localeCompare(b.name),
          )}
          columns={programColumns}
          empty="This agency takes in no files."
        />
      </Panel>
    </Page>
  );
}
