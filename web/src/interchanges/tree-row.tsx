import { Anchor, UnstyledButton } from '@mantine/core';
import { IconChevronDown, IconChevronRight } from '@tabler/icons-react';
import type { CSSProperties, ReactNode } from 'react';
import { showCount } from '../display/counts';
import { toneOf } from '../file-viewer/file-viewer';
import { graphql } from '../generated';
import type { X12NodeFragment } from '../generated/graphql';
import classes from './tree.module.css';

graphql(`
  fragment X12Node on X12Node {
    line
    lastLine
    depth
    segmentId
    name
    isLoop
    isFolded
    elements {
      designator
      name
      value
      meaning
      column
    }
    findings {
      ...Finding
    }
    foldedFindingCount
    firstFoldedFindingLine
  }
`);

function Elements({ node: { elements, findings } }: { node: X12NodeFragment }): ReactNode {
  return (
    <div className={classes.elements}>
      {elements.map(({ designator, name, value, meaning, column }) => {
        const tone = toneOf(findings.filter((finding) => finding.column === column));
        const Value = tone ? 'mark' : 'span';
        return (
          <span key={designator} title={designator}>
            <span className={classes.label}>{name ?? designator}</span>{' '}
            <Value className={classes.value} data-tone={tone}>
              {value}
            </Value>
            {meaning && <span className={classes.meaning}> {meaning}</span>}
          </span>
        );
      })}
    </div>
  );
}

interface TreeRowProps {
  node: X12NodeFragment;
  /** It is a loop that opened before the page, and is repeated to say where the page is. */
  isContext: boolean;
  onToggle: () => void;
  onGo: (line: number) => void;
}

export function TreeRow({ node, isContext, onToggle, onGo }: TreeRowProps): ReactNode {
  const { line, lastLine, depth, segmentId, name, isLoop, isFolded } = node;
  const { findings, foldedFindingCount, firstFoldedFindingLine } = node;
  const Chevron = isFolded ? IconChevronRight : IconChevronDown;
  return (
    <li
      className={classes.row}
      style={{ '--depth': depth } as CSSProperties}
      data-context={isContext || undefined}
    >
      <span className={classes.number} data-tone={toneOf(findings)}>
        {line}
      </span>
      <div className={classes.body}>
        {isLoop && (
          <UnstyledButton
            className={classes.toggle}
            aria-expanded={!isFolded}
            aria-label={`${name ?? segmentId}, segment ${line}`}
            onClick={onToggle}
          >
            <Chevron size={14} />
          </UnstyledButton>
        )}
        <span className={classes.id}>{segmentId}</span> <strong>{name}</strong>
        {lastLine > line && (
          <span className={classes.label}> · {showCount(lastLine - line, 'more segment')} </span>
        )}
        {firstFoldedFindingLine != null && (
          <Anchor
            component="button"
            fz="inherit"
            c="var(--fisc-bad)"
            onClick={() => onGo(firstFoldedFindingLine)}
          >
            {showCount(foldedFindingCount, 'finding')} inside
          </Anchor>
        )}
        {(!isContext || depth > 2) && <Elements node={node} />}
        {findings.map((finding) => (
          <div
            key={finding.id}
            role="note"
            className={classes.finding}
            data-tone={toneOf([finding])}
          >
            <strong>
              {finding.severity === 'ERROR' ? 'Error' : 'Warning'}
              {finding.field && `: ${finding.field}`}
            </strong>
            <div>{finding.message}</div>
          </div>
        ))}
      </div>
    </li>
  );
}
