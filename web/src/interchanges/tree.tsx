import { Button, NativeSelect, NumberInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { Panel } from '../display/panel';
import { Empty, Loaded } from '../display/states';
import { graphql } from '../generated';
import type { InterchangeFragment, X12NodeFragment } from '../generated/graphql';
import { Pager } from '../lists/pager';
import { useData } from '../server/queries';
import { useViewer } from '../session/viewer';
import { TreeRow } from './tree-row';
import classes from './tree.module.css';

const query = graphql(`
  query InterchangeTree($id: ID!, $from: Int!, $foldAt: Int, $toggled: [Int!], $reveal: Boolean!) {
    interchange(id: $id) {
      tree(from: $from, count: 100, foldAt: $foldAt, toggled: $toggled, reveal: $reveal) {
        nextLine
        path {
          ...X12Node
        }
        nodes {
          ...X12Node
        }
      }
    }
  }
`);

/** Each choice folds the loops at a depth. */
const levels = [
  { value: '', label: 'Every segment' },
  { value: '3', label: 'Outer loops' },
  { value: '2', label: 'Sets only' },
];

/** An interchange longer than this opens as an outline. */
const longInterchange = 200;

interface TreeProps {
  title: string;
  interchange: InterchangeFragment;
  /** It has the controls for finding one's way in a long interchange. */
  isMain?: boolean;
  actions?: ReactNode;
}

/** An interchange's loops, a page at a time. The server folds them, so no size is too large. */
export function Tree({ title, interchange, isMain, actions }: TreeProps): ReactNode {
  const { id, line: firstLine, lastLine } = interchange;
  const [level, setLevel] = useState(lastLine - firstLine > longInterchange ? '3' : '');
  const [toggled, setToggled] = useState<number[]>([]);
  /** Where each page so far starts, the one in view last. */
  const [starts, setStarts] = useState([firstLine]);
  const [reveal, setReveal] = useState(false);
  const mayReveal = useViewer().may('REVEAL');
  const from = starts.at(-1) ?? firstLine;
  const answer = useData(query, {
    id,
    from,
    foldAt: level ? Number(level) : null,
    toggled,
    reveal,
  });

  const goTo = (line: number): void => setStarts([...starts.filter((start) => start < line), line]);
  const toggle = ({ line, depth, isFolded }: X12NodeFragment): void => {
    const foldsAnyway = level !== '' && depth >= Number(level);
    const others = toggled.filter((each) => each !== line);
    setToggled(foldsAnyway === isFolded ? [...others, line] : others);
    if (line < from) goTo(line);
  };
  const controls = (
    <>
      <NativeSelect
        size="xs"
        aria-label="Show"
        data={levels}
        value={level}
        onChange={({ target }) => {
          setLevel(target.value);
          setToggled([]);
          setStarts([firstLine]);
        }}
      />
      <NumberInput
        size="xs"
        w={116}
        aria-label="Go to segment"
        placeholder="Go to segment"
        hideControls
        allowDecimal={false}
        allowNegative={false}
        onKeyDown={({ key, currentTarget: { value } }) =>
          key === 'Enter' && goTo(Math.min(Math.max(Number(value), firstLine), lastLine))
        }
      />
      {mayReveal && (
        <Button variant="default" h={28} fz="xs" onClick={() => setReveal(!reveal)}>
          {reveal ? 'Mask numbers' : 'Reveal numbers'}
        </Button>
      )}
    </>
  );
  return (
    <Panel title={title} actions={isMain ? controls : actions}>
      <Loaded query={answer}>
        {({ interchange: found }) => {
          const { path = [], nodes = [], nextLine } = found?.tree ?? {};
          const [first, last] = [nodes[0], nodes.at(-1)];
          if (!first || !last) return <Empty>There are no segments here.</Empty>;
          return (
            <>
              <ol key={first.line} className={classes.tree} aria-label="Segments" tabIndex={0}>
                {[...path, ...nodes].map((node) => (
                  <TreeRow
                    key={node.line}
                    node={node}
                    isContext={node.line < first.line}
                    onToggle={() => toggle(node)}
                    onGo={goTo}
                  />
                ))}
              </ol>
              <Pager
                what="segments"
                onPrevious={starts.length > 1 ? () => setStarts(starts.slice(0, -1)) : undefined}
                onNext={nextLine ? () => goTo(nextLine) : undefined}
              >
                Segments {showNumber(first.line)}–{showNumber(last.lastLine)}
              </Pager>
            </>
          );
        }}
      </Loaded>
    </Panel>
  );
}
