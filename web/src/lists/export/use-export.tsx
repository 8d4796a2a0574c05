import { Button, CloseButton, Group, Menu, Progress, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { showNumber } from '../../display/counts';
import { CellReader } from '../cell-reader';
import type { Column } from '../columns';
import classes from '../lists.module.css';
import type { ShownValue } from '../shown-value';
import { mostRowsExported, writeExport, type ExportFormat, type WholeList } from './write-export';

const formats: Record<ExportFormat, string> = { xlsx: 'Excel (.xlsx)', csv: 'CSV (.csv)' };

interface Batch<Row> {
  rows: readonly Row[];
  onRead: (values: ShownValue[][]) => void;
}

/** Such as "suspense-items". It is made of the route and the noun, so it holds nobody's name. */
function fileNameOf(things: string): string {
  const [, section = ''] = window.location.pathname.split('/');
  const noun = things.toLowerCase().replaceAll(' ', '-');
  return section.endsWith(noun) ? section : [section, noun].filter(Boolean).join('-');
}

function save(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

interface Export {
  /** The button that starts it. */
  menu: ReactNode;
  /** Its progress, or why it failed. */
  notice: ReactNode;
}

/** Exports every column of a list but those of buttons. `things` names its rows: "accounts". */
export function useExport<Row>(
  list: WholeList<Row>,
  allColumns: readonly Column<Row>[],
  things: string,
): Export {
  const columns = allColumns.filter(({ controls }) => !controls);
  const running = useRef<AbortController>(null);
  const button = useRef<HTMLButtonElement>(null);
  const [progress, setProgress] = useState<{ done: number; of: number }>();
  const [failure, setFailure] = useState<string>();
  const [batch, setBatch] = useState<Batch<Row>>();
  useEffect(() => () => running.current?.abort(), []);

  function stop(): void {
    running.current?.abort();
    setProgress(undefined);
    setFailure(undefined);
    setBatch(undefined);
  }

  function dismiss(): void {
    stop();
    button.current?.focus();
  }

  async function start(format: ExportFormat): Promise<void> {
    stop();
    const { signal } = (running.current = new AbortController());
    const onProgress = (done: number): void => {
      if (!signal.aborted) setProgress({ done, of: Math.max(done, list.count) });
    };
    const read = (rows: readonly Row[]): Promise<ShownValue[][]> =>
      new Promise((onRead) => setBatch({ rows: [...rows], onRead }));
    const headers = columns.map(({ header }) => header);
    onProgress(0);
    try {
      const file = await writeExport({ format, headers, list, read, onProgress, signal });
      save(file, `${fileNameOf(things)}.${format}`);
      stop();
    } catch (error) {
      if (signal.aborted) return;
      stop();
      setFailure(`Nothing was exported. ${(error as Error).message}`);
    }
  }

  const menu = (
    <Menu position="top-end" shadow="md" transitionProps={{ duration: 0 }}>
      <Menu.Target>
        <Button
          ref={button}
          variant="default"
          h={28}
          pl={8}
          fz="xs"
          aria-label={`Export ${things}`}
          leftSection={<IconDownload size={14} aria-hidden />}
        >
          Export
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>All pages, up to {showNumber(mostRowsExported)} rows</Menu.Label>
        {(Object.keys(formats) as ExportFormat[]).map((format) => (
          <Menu.Item key={format} py={5} onClick={() => void start(format)}>
            {formats[format]}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
  const notice = (
    <>
      {batch && <CellReader {...batch} columns={columns} />}
      {progress && (
        <Group className={classes.foot} wrap="nowrap">
          <Text role="status">
            Exporting: {showNumber(progress.done)} of {showNumber(progress.of)}
          </Text>
          <Progress flex={1} value={(100 * progress.done) / progress.of} aria-label="Exported" />
          <Button variant="default" h={28} fz="xs" onClick={dismiss}>
            Cancel
          </Button>
        </Group>
      )}
      {failure && (
        <Group className={classes.foot} justify="space-between" wrap="nowrap">
          <Text role="alert" c="var(--fisc-bad)">
            {failure}
          </Text>
          <CloseButton aria-label="Close this message" onClick={dismiss} />
        </Group>
      )}
    </>
  );
  return { menu, notice };
}
