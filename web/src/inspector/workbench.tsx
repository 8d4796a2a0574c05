import { Button, Kbd, Stack, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { Panel, Panels } from '../display/panel';
import { Empty } from '../display/states';
import { Notice } from '../display/status';
import { Records, toneOf } from '../file-viewer/file-viewer';
import type { Cursor } from '../file-viewer/records';
import { Steps } from '../lists/pager';
import { GoToLine } from '../transmissions/error-details';
import { FindingKinds } from './finding-kinds';
import classes from './inspector.module.css';
import { RecordFields } from './record-fields';
import { useFindingWalk } from './use-finding-walk';
import type { Inspected, Inspector } from './use-inspector';

const mostUnplaced = 5;

function Keys({ canEdit }: { canEdit: boolean }): ReactNode {
  const key = (name: string): ReactNode => <Kbd size="xs">{name}</Kbd>;
  return (
    <Text c="dimmed" size="xs" className={classes.keys}>
      {key('N')} and {key('P')} step through the findings, as do {key('F8')} and {key('Shift+F8')}{' '}
      from inside the text.{' '}
      {canEdit ? (
        <>
          {key('E')} edits the current one, {key('Ctrl+Enter')} checks again and {key('Ctrl+S')}{' '}
          saves.
        </>
      ) : (
        'This file is not plain text, so mend it where it was made.'
      )}
    </Text>
  );
}

/** The file's records with their findings, to walk through and to mend. */
export function Workbench({
  inspected: { inspection, shown, unfolded },
  inspector: { editor, isBusy, isStale, onEdit, check, save },
}: {
  inspected: Inspected;
  inspector: Inspector;
}): ReactNode {
  const walk = useFindingWalk(inspection);
  const { current, count, position, step } = walk;
  const [cursor, setCursor] = useState<Cursor>();
  const [sought, setSought] = useState<{ line: number; from: typeof current }>();
  useHotkeys([
    ['n', () => step(1)],
    ['p', () => step(-1)],
    ['e', () => editor.current?.focus()],
  ]);
  // These work inside the text too.
  useHotkeys(
    [
      ['F8', () => step(1)],
      ['shift+F8', () => step(-1)],
      ['mod+Enter', () => check()],
      ['mod+s', save],
    ],
    [],
    true,
  );

  const lineCount = inspection.layout.shapeOfLine.length;
  const unplaced = inspection.findings.filter(({ line }) => (line ?? Infinity) > lineCount);
  const focus = sought && sought.from === current ? sought.line : (current?.line ?? undefined);
  const controls = (
    <>
      {count > 0 && (
        <>
          <Text c="dimmed" role="status">
            Finding {showNumber(position)} of {showNumber(count)}
          </Text>
          <Steps what="finding" onPrevious={() => step(-1)} onNext={() => step(1)} />
        </>
      )}
      <GoToLine onGo={(line) => setSought({ line: Math.min(+line, lineCount), from: current })} />
      {unfolded && (
        <>
          <Button variant={isStale ? 'filled' : 'default'} h={28} fz="xs" onClick={() => check()}>
            Check again
          </Button>
          <Button variant="default" h={28} fz="xs" onClick={save}>
            Save file
          </Button>
        </>
      )}
    </>
  );
  return (
    <>
      <Panel title="Records" actions={controls}>
        {unplaced.length > 0 && (
          <Stack p="sm" gap="xs">
            {unplaced.slice(0, mostUnplaced).map((finding) => (
              <Notice key={finding.id} tone={toneOf([finding]) ?? 'info'}>
                {finding.message}
              </Notice>
            ))}
          </Stack>
        )}
        {unfolded || lineCount > 0 ? (
          <Records
            {...{ file: shown, focus, onEdit, handle: editor, onCursor: setCursor }}
            findings={inspection.findings}
            currentFindingId={current?.id}
            canEdit={unfolded && !isBusy}
          />
        ) : (
          <Empty>The file has no lines to show.</Empty>
        )}
        <Keys canEdit={unfolded !== undefined} />
      </Panel>
      <Panels>
        <FindingKinds inspection={inspection} walk={walk} />
        {cursor && lineCount > 0 && <RecordFields file={shown} cursor={cursor} />}
      </Panels>
    </>
  );
}
