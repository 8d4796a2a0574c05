import { Box, Button, Group, NumberInput, Stack, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { Panel } from '../display/panel';
import { Empty, Loaded } from '../display/states';
import { Notice } from '../display/status';
import { FileViewer, toneOf } from '../file-viewer/file-viewer';
import { graphql } from '../generated';
import { Pager, Steps } from '../lists/pager';
import { useUrlState } from '../lists/url-state';
import { useData } from '../server/queries';
import { useViewer } from '../session/viewer';
import { useFindingSteps, type FindingSteps } from './finding-steps';

const linesQuery = graphql(`
  query Lines($id: ID!, $from: Int!, $count: Int!, $reveal: Boolean!) {
    transmission(id: $id) {
      lines(from: $from, count: $count, reveal: $reveal) {
        number
        text
        record
        fields {
          name
          column
          length
        }
        findings {
          ...Finding
        }
      }
    }
  }
`);

const linesPerPage = 100;
/** A few lines past the page show its last item whole, and tell whether the file goes on. */
const overlap = 5;
const largestLine = 2_000_000_000;

function lineIn(text: string | undefined): number | undefined {
  const line = Number(text);
  return Number.isInteger(line) && line >= 1 && line <= largestLine ? line : undefined;
}

/** The page of the line before, so that a finding just past the file's end has lines above it. */
function pageStart(line: number): number {
  return Math.floor(Math.max(0, line - 2) / linesPerPage) * linesPerPage + 1;
}

function Stepper({ steps }: { steps: FindingSteps }): ReactNode {
  const { position, count, toPrevious, toNext } = steps;
  useHotkeys([
    ['n', () => toNext?.()],
    ['p', () => toPrevious?.()],
  ]);
  if (count === 0) return null;
  return (
    <>
      <Text c="dimmed" role="status" title="N goes to the next finding, and P to the previous.">
        {position
          ? `Finding ${showNumber(position)} of ${showNumber(count)}`
          : `Findings: ${showNumber(count)}`}
      </Text>
      <Steps what="finding" onPrevious={toPrevious} onNext={toNext} />
    </>
  );
}

export function GoToLine({ onGo }: { onGo: (line: string) => void }): ReactNode {
  const [line, setLine] = useState<string | number>('');
  return (
    <NumberInput
      size="xs"
      w={96}
      aria-label="Go to line"
      placeholder="Go to line"
      hideControls
      allowDecimal={false}
      allowNegative={false}
      value={line}
      onChange={setLine}
      onKeyDown={({ key }) => key === 'Enter' && onGo(String(line))}
    />
  );
}

/** A transmission's lines a page at a time, around the finding or the item that the address names. */
export function ErrorDetails({ id, hasFindings }: { id: string; hasFindings: boolean }): ReactNode {
  const [url, setUrl] = useUrlState();
  const [reveal, setReveal] = useState(false);
  const line = lineIn(url.line);
  const steps = useFindingSteps(id);
  const focus = line ?? steps.current?.line ?? undefined;
  const from = lineIn(url.from) ?? pageStart(focus ?? 1);

  const query = useData(
    linesQuery,
    { id, from, count: linesPerPage + overlap, reveal },
    { enabled: steps.ready },
  );
  const shown = query.isPlaceholderData ? undefined : query.data?.transmission?.lines;
  const end =
    shown && shown.length < linesPerPage + overlap && (shown.length > 0 || from === 1)
      ? from + shown.length
      : Infinity;
  // An empty or cut-off file's finding is on a line that is not there.
  const unplaced = steps.findings.filter((finding) => (finding.line ?? Infinity) >= end);

  const controls = (
    <Group gap="xs">
      <Stepper steps={steps} />
      <GoToLine
        onGo={(text) => setUrl({ line: text, lastLine: null, from: null, finding: null })}
      />
      {useViewer().may('REVEAL') && (
        <Button variant="default" h={28} fz="xs" onClick={() => setReveal(!reveal)}>
          {reveal ? 'Mask numbers' : 'Reveal numbers'}
        </Button>
      )}
    </Group>
  );
  return (
    <Panel title={hasFindings ? 'Error Details' : 'File Contents'} actions={controls}>
      {unplaced.length > 0 && (
        <Stack p="sm" gap="xs">
          {unplaced.map((finding) => (
            <Notice key={finding.id} tone={toneOf([finding]) ?? 'info'}>
              {finding.message}
            </Notice>
          ))}
        </Stack>
      )}
      <Loaded query={query}>
        {({ transmission }) => {
          const lines = transmission?.lines ?? [];
          const turnTo = (first: number) => () => setUrl({ from: String(Math.max(1, first)) });
          return (
            <Box>
              {lines.length === 0 ? (
                <Empty>
                  {from === 1
                    ? 'The file has no lines to show.'
                    : `The file ends before line ${showNumber(from)}.`}
                </Empty>
              ) : (
                <FileViewer
                  lines={lines}
                  findings={lines.flatMap(({ findings }) => findings)}
                  currentFindingId={steps.current?.id}
                  chosen={line ? [line, lineIn(url.lastLine) ?? line] : undefined}
                  focus={focus}
                />
              )}
              <Pager
                what="lines"
                onPrevious={from > 1 ? turnTo(from - linesPerPage) : undefined}
                onNext={
                  lines.length === linesPerPage + overlap ? turnTo(from + linesPerPage) : undefined
                }
              >
                {lines.length > 0 &&
                  `Lines ${showNumber(from)}–${showNumber(from + lines.length - 1)}. Point at a field to see its name.`}
              </Pager>
            </Box>
          );
        }}
      </Loaded>
    </Panel>
  );
}
