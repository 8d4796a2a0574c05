import type { ReactNode } from 'react';
import { useViewer } from '../session/viewer';
import { showTime } from './dates';

/** An instant, on the agency's clock. */
export function Time({ at, dayOnly }: { at: string; dayOnly?: boolean }): ReactNode {
  const shown = showTime(at, useViewer().agency.timeZone);
  return (
    <time dateTime={at} title={shown} style={{ whiteSpace: 'nowrap' }}>
      {dayOnly ? shown.slice(0, 10) : shown}
    </time>
  );
}
