import { Group, NativeSelect, Progress, Radio, Stack, Text } from '@mantine/core';
import { Dropzone } from '@mantine/dropzone';
import { IconFileUpload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import Router from 'next/router';
import { useState, type ReactNode } from 'react';
import { Empty } from '../display/states';
import { Notice } from '../display/status';
import { postFile } from '../transmissions/send-file';
import { usePortal } from './portal';

export function Uploader(): ReactNode {
  const open = usePortal().programs.filter(({ modes }) => modes.length > 0);
  const mayPost = open.some(({ modes }) => modes.includes('PRODUCTION'));
  // One who may send both must choose, so that neither is ever sent for the other.
  const [chosen, setMode] = useState<string | null>(null);
  const mode = mayPost ? chosen : 'test';
  const [program, setProgram] = useState('');
  const [percent, setPercent] = useState(0);
  const upload = useMutation({
    async mutationFn([file, ...more]: File[]) {
      if (!file || more.length > 0) throw new Error('Send one file at a time.');
      if (!mode) throw new Error('First say whether it is a test or a production file.');
      setPercent(0);
      const about = { mode, ...(program && { program }) };
      const id = await postFile('/portal/uploads', file, about, setPercent);
      await Router.push(`/portal/files/${id}`);
    },
  });
  if (open.length === 0)
    return <Empty>None of your programs takes files from you now. Contact the agency.</Empty>;
  return (
    <Stack p="md" gap="sm">
      <Radio.Group aria-label="Mode" value={mode} onChange={setMode}>
        <Group align="flex-start" grow>
          <Radio value="test" label="Test" description="Checked and answered. Nothing is filed." />
          <Radio
            value="production"
            label="Production"
            description={mayPost ? 'Filed with the agency.' : 'Not open to you.'}
            disabled={!mayPost}
          />
        </Group>
      </Radio.Group>
      {open.length > 1 && (
        <NativeSelect
          label="Program"
          data={[
            { value: '', label: 'Recognize it from the file' },
            ...open.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          value={program}
          onChange={({ target }) => setProgram(target.value)}
        />
      )}
      <Dropzone
        onDrop={upload.mutate}
        disabled={upload.isPending}
        useFsAccessApi={false}
        inputProps={{ 'aria-label': 'File' }}
        py="lg"
      >
        <Stack align="center" gap={4}>
          <IconFileUpload size={32} stroke={1.2} color="var(--mantine-color-anchor)" aria-hidden />
          <Text fw={600}>Drop a file here, or click to choose one</Text>
        </Stack>
      </Dropzone>
      {upload.isPending && <Progress value={percent} aria-label="Sent so far" />}
      {upload.error && <Notice tone="bad">{upload.error.message}</Notice>}
    </Stack>
  );
}
