import { Button, Group, Stack, Text, Textarea } from '@mantine/core';
import { Dropzone } from '@mantine/dropzone';
import { IconFileSearch } from '@tabler/icons-react';
import { useState, type ClipboardEvent, type ReactNode } from 'react';
import { TextLink } from '../display/links';
import { Panel } from '../display/panel';
import { sizeLimit } from './inspection';

interface OpenerProps {
  isBusy: boolean;
  onFiles: (files: File[]) => void;
}

/** Where a file is dropped, chosen or pasted. */
export function Opener({ isBusy, onFiles }: OpenerProps): ReactNode {
  const [typed, setTyped] = useState('');
  const openText = (text: string): void => onFiles([new File([text], 'pasted.txt')]);
  // A text box would change the line ends, and be slow with a long file.
  const onPaste = (event: ClipboardEvent): void => {
    if (typed !== '') return;
    event.preventDefault();
    const { files } = event.clipboardData;
    if (files.length > 0) onFiles([...files]);
    else openText(event.clipboardData.getData('text/plain'));
  };
  return (
    <Panel>
      <Stack p="md">
        <Dropzone
          onDrop={onFiles}
          disabled={isBusy}
          useFsAccessApi={false}
          inputProps={{ 'aria-label': 'File' }}
          py={48}
        >
          <Stack align="center" gap={4}>
            <IconFileSearch
              size={40}
              stroke={1.2}
              color="var(--mantine-color-anchor)"
              aria-hidden
            />
            <Text size="md" fw={600}>
              Drop a file here, or click to choose one
            </Text>
            <Text c="dimmed">Any program’s file, of up to {sizeLimit / 2 ** 20} MB.</Text>
          </Stack>
        </Dropzone>
        <Textarea
          label="Or paste its text"
          rows={4}
          wrap="off"
          spellCheck={false}
          autoComplete="off"
          styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onPaste={onPaste}
        />
        <Group justify="space-between">
          <Text c="dimmed">
            No file at hand? Try one of the <TextLink href="/samples">sample files</TextLink>.
          </Text>
          {typed !== '' && <Button onClick={() => openText(typed)}>Inspect the text</Button>}
        </Group>
      </Stack>
    </Panel>
  );
}
