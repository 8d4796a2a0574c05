import { Text, Tooltip } from '@mantine/core';
import { memo, useEffect, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import type { Tone } from '../display/status';
import { cutLine, type Span } from './pieces';
import classes from './viewer.module.css';

export interface ViewerLine {
  readonly number: number;
  readonly text: string;
  readonly record?: string | null;
  readonly fields: readonly (Span & { readonly name: string })[];
}

export interface ViewerFinding {
  readonly id: string;
  readonly severity: 'ERROR' | 'WARNING';
  readonly line?: number | null;
  readonly column?: number | null;
  readonly length?: number | null;
  readonly field?: string | null;
  readonly message: string;
}

export interface FileViewerProps {
  lines: readonly ViewerLine[];
  findings: readonly ViewerFinding[];
  currentFindingId?: string;
  /** The first and last lines of an item, to be marked. */
  chosen?: readonly [number, number];
  /** The line to bring into view. */
  focus?: number;
}

export function toneOf(findings: readonly ViewerFinding[]): Tone | undefined {
  if (findings.length === 0) return undefined;
  return findings.some(({ severity }) => severity === 'ERROR') ? 'bad' : 'warning';
}

function showColumns({ column, length }: Span): string {
  return length > 1 ? `columns ${column}–${column + length - 1}` : `column ${column}`;
}

function FindingNote({
  finding,
  current,
}: {
  finding: ViewerFinding;
  current: boolean;
}): ReactNode {
  const { severity, field, column, length, message } = finding;
  return (
    <div
      role="note"
      className={classes.finding}
      data-tone={toneOf([finding])}
      data-current={current || undefined}
    >
      <strong>
        {severity === 'ERROR' ? 'Error' : 'Warning'}
        {field && `: ${field}`}
      </strong>{' '}
      {column != null && (
        <Text span size="xs" c="dimmed">
          {showColumns({ column, length: length ?? 1 })}
        </Text>
      )}
      <div>{message}</div>
    </div>
  );
}

function LineText({
  line,
  findings,
  currentFindingId,
}: { line: ViewerLine } & Pick<FileViewerProps, 'findings' | 'currentFindingId'>): ReactNode {
  const spans = findings.flatMap((finding) =>
    finding.column == null
      ? []
      : [{ ...finding, column: finding.column, length: finding.length || 1 }],
  );
  return cutLine(line.text, line.fields, spans).map(({ column, text, field, marks }) => {
    const Tag = marks.length > 0 ? 'mark' : 'span';
    return (
      <Tag
        key={column}
        className={classes.piece}
        data-field={
          field && `${line.record ? `${line.record} › ` : ''}${field.name}, ${showColumns(field)}`
        }
        data-odd={(field && line.fields.indexOf(field) % 2 === 1) || undefined}
        data-tone={toneOf(marks)}
        data-current={marks.some(({ id }) => id === currentFindingId) || undefined}
      >
        {text}
      </Tag>
    );
  });
}

/** Kept apart from the pointer's state, so that a hover draws no line again. */
const Lines = memo(function Lines({
  lines,
  findings,
  currentFindingId,
  chosen,
}: FileViewerProps): ReactNode {
  return lines.map((line) => {
    const own = findings.filter((finding) => finding.line === line.number);
    const isChosen = chosen && chosen[0] <= line.number && line.number <= chosen[1];
    return (
      <div key={line.number} data-line={line.number}>
        <div className={classes.line} data-tone={toneOf(own)} data-chosen={isChosen || undefined}>
          <span className={classes.number}>{line.number}</span>
          <span>
            <LineText line={line} findings={own} currentFindingId={currentFindingId} />
          </span>
        </div>
        {own.map((finding) => (
          <FindingNote
            key={finding.id}
            finding={finding}
            current={finding.id === currentFindingId}
          />
        ))}
      </div>
    );
  });
});

function Ruler({ lines }: Pick<FileViewerProps, 'lines'>): ReactNode {
  const width = Math.max(0, ...lines.map(({ text }) => text.length));
  const tens = Array.from({ length: Math.floor(width / 10) }, (_, index) =>
    String((index + 1) * 10).padStart(10, '·'),
  );
  return (
    <div className={`${classes.line} ${classes.ruler}`} aria-hidden>
      <span className={classes.number}>Line</span>
      {tens.join('').padEnd(width, '·')}
    </div>
  );
}

/** A file's lines with their fields named and their faults marked. It fetches nothing. */
export function FileViewer(props: FileViewerProps): ReactNode {
  const { lines, focus } = props;
  const viewer = useRef<HTMLDivElement>(null);
  const [hovered, setHovered] = useState<string>();
  useEffect(() => {
    const box = viewer.current;
    const line = box?.querySelector<HTMLElement>(`[data-line="${focus}"]`);
    box?.scrollTo({ top: line ? line.offsetTop - box.clientHeight / 3 : 0 });
  }, [lines, focus]);
  const onMouseOver = ({ target }: MouseEvent): void =>
    setHovered((target as HTMLElement).dataset.field);
  return (
    <Tooltip.Floating label={hovered} disabled={!hovered} fz="xs" position="top" offset={16}>
      <div>
        <div
          ref={viewer}
          className={classes.viewer}
          role="region"
          aria-label="The file’s lines"
          tabIndex={0}
          onMouseOver={onMouseOver}
        >
          <Ruler lines={lines} />
          <Lines {...props} />
        </div>
      </div>
    </Tooltip.Floating>
  );
}
