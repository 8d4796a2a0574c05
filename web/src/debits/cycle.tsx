import type { ReactNode } from 'react';
import { showDate } from '../display/dates';
import { TextLink } from '../display/links';
import { Notice } from '../display/status';
import { Time } from '../display/time';
import { graphql } from '../generated';
import type { DebitCycleQuery } from '../generated/graphql';
import { useData } from '../server/queries';

const query = graphql(`
  query DebitCycle {
    debitCycle {
      hasOriginator
      firstOpenDay
      cutOff
      openDays {
        format
        day
        cutOff
      }
    }
  }
`);

export function useCycle(): DebitCycleQuery['debitCycle'] | undefined {
  return useData(query, {}).data?.debitCycle;
}

/** When the next file goes, or what keeps it from going. */
export function CycleNotice(): ReactNode {
  const cycle = useCycle();
  if (!cycle) return null;
  const { hasOriginator, firstOpenDay, cutOff } = cycle;
  const ifta = cycle.openDays.find(({ format }) => format === 'NY_IFTA');
  if (hasOriginator && firstOpenDay && cutOff) {
    return (
      <Notice tone="quiet">
        Debits for {showDate(firstOpenDay)} can be scheduled and canceled until <Time at={cutOff} />
        , when their file is written.
        {ifta && (
          <>
            {' '}
            For IFTA debits, the first day is {showDate(ifta.day)}, until <Time at={ifta.cutOff} />.
          </>
        )}
      </Notice>
    );
  }
  const [what, view] = hasOriginator
    ? ['debit rules', 'debit-rules']
    : ['ACH originator', 'ach-originator'];
  return (
    <Notice tone="warning">
      No debit can be scheduled or sent until an admin{' '}
      <TextLink href={`/settings?view=${view}`}>sets the {what}</TextLink>.
    </Notice>
  );
}
