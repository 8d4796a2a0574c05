import { Button, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { showNumber, showSize } from '../display/counts';
import { Panel } from '../display/panel';
import { Empty, Loaded } from '../display/states';
import { graphql } from '../generated';
import type { SealedFileFragment } from '../generated/graphql';
import { Pager } from '../lists/pager';
import { useData } from '../server/queries';
import { FileViewer } from './file-viewer';

graphql(`
  fragment SealedFile on SealedFile {
    id
    fileName
    size
    downloadPath
  }
`);

const query = graphql(`
  query SealedFileLines($id: ID!, $from: Int!, $count: Int!, $reveal: Boolean!) {
    sealedFile(id: $id) {
      lines(from: $from, count: $count, reveal: $reveal) {
        number
        text
        record
        fields {
          name
          column
          length
        }
      }
    }
  }
`);

const linesPerPage = 100;

/** Shows nothing to someone who may only read the file masked. */
export function DownloadButton({ file }: { file: SealedFileFragment }): ReactNode {
  if (!file.downloadPath) return null;
  return (
    <Button
      component="a"
      href={file.downloadPath}
      download
      variant="default"
      h={28}
      fz="xs"
      aria-label={`Download ${file.fileName}`}
      leftSection={<IconDownload size={14} />}
    >
      Download
    </Button>
  );
}

function Pages({ id, reveal }: { id: string; reveal: boolean }): ReactNode {
  const [from, setFrom] = useState(1);
  // One line more tells whether the file goes on.
  const answer = useData(query, { id, from, count: linesPerPage + 1, reveal });
  return (
    <Loaded query={answer}>
      {({ sealedFile }) => {
        const read = sealedFile?.lines ?? [];
        const lines = read.slice(0, linesPerPage);
        const [first, last] = [lines[0], lines.at(-1)];
        if (!first || !last) return <Empty>The file has no lines.</Empty>;
        return (
          <>
            <FileViewer lines={lines} findings={[]} />
            <Pager
              what="lines"
              onPrevious={from > 1 ? () => setFrom(from - linesPerPage) : undefined}
              onNext={read.length > linesPerPage ? () => setFrom(last.number + 1) : undefined}
            >
              Lines {showNumber(first.number)}–{showNumber(last.number)}
            </Pager>
          </>
        );
      }}
    </Loaded>
  );
}

/** A file that Fisc wrote, a page at a time. Its query asks for `...SealedFile`. */
export function SealedFilePanel({
  title,
  file,
}: {
  title: string;
  file: SealedFileFragment;
}): ReactNode {
  const [reveal, setReveal] = useState(false);
  const actions = (
    <>
      <Text c="dimmed">
        {file.fileName} · {showSize(file.size)}
      </Text>
      {file.downloadPath && (
        <Button variant="default" h={28} fz="xs" onClick={() => setReveal(!reveal)}>
          {reveal ? 'Mask numbers' : 'Reveal numbers'}
        </Button>
      )}
      <DownloadButton file={file} />
    </>
  );
  return (
    <Panel title={title} actions={actions}>
      <Pages key={file.id} id={file.id} reveal={reveal} />
    </Panel>
  );
}
