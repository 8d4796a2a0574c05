import { Anchor, Group, NativeSelect, Progress, Stack, Text } from '@mantine/core';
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
  const [program, setProgram] = useState('');
  const [percent, setPercent] = useState(0);
  const upload = useMutation({
    async mutationFn(files: File[]) {
      const [file] = files;
      if (!file || files.length > 1) throw new Error('Send one file at a time.');
      setPercent(0);
      await Router.push(
        `/transmissions/${await sendFile({ file, program, onProgress: setPercent })}`,
      );
    },
  });
  const sending = upload.isPending ? upload.variables[0] : undefined;
  return (
    <Stack p="md">
      <NativeSelect
        label="Program (optional)"
        w={360}
        data={[
          { value: '', label: 'Recognize it from the file' },
          ...programs.map(({ id, name }) => ({ value: id, label: name })),
        ]}
        value={program}
        onChange={({ target }) => setProgram(target.value)}
      />
      <Dropzone
        onDrop={upload.mutate}
        disabled={upload.isPending}
        useFsAccessApi={false}
        inputProps={{ 'aria-label': 'File' }}
        py={48}
      >
        <Stack align="center" gap={4}>
          <IconFileUpload size={40} stroke={1.2} color="var(--mantine-color-brand-6)" aria-hidden />
          <Text size="md" fw={600}>
            Drop a file here, or click to choose one
          </Text>
          <Text c="dimmed">
            It is checked and posted at once. A file that does not balance, or that came in before,
            posts nothing.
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
      subtitle="Send in a bank’s file, or a spreadsheet of accounts, returns or remittances."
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
          rows={programs}
          columns={programColumns}
          empty="This agency takes in no files."
        />
      </Panel>
    </Page>
  );
}
