import { Box, Skeleton } from '@mantine/core';
import dynamic from 'next/dynamic';
import { useMemo, type ReactNode } from 'react';
import { Notice } from '../display/status';
import { fileOf, type Marks, type ViewerLine } from './model';

export { toneOf, type ViewerFinding, type ViewerLine } from './model';

/** The editor is large, so it is fetched only where a file is shown. */
export const Records = dynamic(async () => (await import('./records')).Records, {
  ssr: false,
  loading: ({ error }) => (
    <Box p="md" aria-busy={!error}>
      {error ? (
        <Notice tone="bad">The file’s lines could not be shown. Reload the page.</Notice>
      ) : (
        <Skeleton h={120} />
      )}
    </Box>
  ),
});

export interface FileViewerProps extends Marks {
  lines: readonly ViewerLine[];
  /** The line to bring into view. */
  focus?: number;
}

/** A page of a file's lines, with their fields named and their faults marked. It fetches nothing. */
export function FileViewer({ lines, ...rest }: FileViewerProps): ReactNode {
  const file = useMemo(() => fileOf(lines), [lines]);
  return <Records file={file} {...rest} />;
}
