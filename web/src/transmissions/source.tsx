import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { TextLink } from '../display/links';
import { graphql } from '../generated';
import type { SourceFragment } from '../generated/graphql';
import { useViewer } from '../session/viewer';

graphql(`
  fragment Source on SourceLocation {
    line
    lastLine
    transmission {
      id
      fileName
    }
  }
`);

export function sourceHref({ transmission, line, lastLine }: SourceFragment): string {
  return `/transmissions/${transmission.id}?line=${line}${lastLine > line ? `&lastLine=${lastLine}` : ''}`;
}

/** Leads to the lines of the file that something came from. */
export function SourceLink({
  source,
  short,
}: {
  source: SourceFragment | null;
  short?: boolean;
}): ReactNode {
  const { mou } = useViewer();
  if (!source) return mou ? 'Withheld' : 'Keyed';
  const [first, last] = [source.line, source.lastLine].map(showNumber);
  const lines = first === last ? `line ${first}` : `lines ${first}–${last}`;
  return (
    <TextLink href={sourceHref(source)}>
      {short ? `Line ${first}` : `${source.transmission.fileName}, ${lines}`}
    </TextLink>
  );
}
