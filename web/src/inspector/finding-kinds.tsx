import { Text, UnstyledButton } from '@mantine/core';
import type { ReactNode } from 'react';
import { showCount, showNumber } from '../display/counts';
import { Panel } from '../display/panel';
import { Empty } from '../display/states';
import { Status } from '../display/status';
import type { Inspection } from './inspection';
import classes from './inspector.module.css';
import type { FindingWalk } from './use-finding-walk';

/** A button for each kind of finding, which keeps the walk to that kind. */
export function FindingKinds({
  inspection: { findings, findingsOmitted },
  walk: { kinds, code, keepTo },
}: {
  inspection: Inspection;
  walk: FindingWalk;
}): ReactNode {
  const choice = (chosen: string | null, label: string, count: ReactNode): ReactNode => (
    <UnstyledButton
      key={chosen}
      className={classes.kind}
      aria-pressed={code === chosen}
      onClick={() => keepTo(chosen)}
    >
      <span>{label}</span> {count}
    </UnstyledButton>
  );
  return (
    <Panel title="Findings by Kind">
      {kinds.length === 0 ? (
        <Empty>Nothing is wrong with it.</Empty>
      ) : (
        <div className={classes.scrolls}>
          {choice(null, 'All, in the order of the file', <b>{showNumber(findings.length)}</b>)}
          {kinds.map((kind) => {
            const isError = kind.findings[0]?.severity === 'ERROR';
            const count = showCount(kind.findings.length, isError ? 'error' : 'warning');
            const status = <Status label={count} tone={isError ? 'bad' : 'warning'} />;
            return choice(kind.code, kind.label, status);
          })}
        </div>
      )}
      {findingsOmitted > 0 && (
        <Text c="dimmed" p="sm">
          {showNumber(findingsOmitted)} more are not listed. Mend these, and check again.
        </Text>
      )}
    </Panel>
  );
}
