import { IconAlertTriangle, IconCircleCheck, IconInfoCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import classes from './display.module.css';

export type Tone = 'good' | 'warning' | 'bad' | 'info' | 'quiet';

export interface StatusWord {
  readonly label: string;
  readonly tone: Tone;
}

export function Status({ label, tone }: StatusWord): ReactNode {
  return (
    <span className={classes.status} data-tone={tone}>
      {label}
    </span>
  );
}

const icons = {
  good: IconCircleCheck,
  warning: IconAlertTriangle,
  bad: IconAlertTriangle,
  info: IconInfoCircle,
  quiet: IconInfoCircle,
};

export function Notice({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  const Icon = icons[tone];
  return (
    <div className={classes.notice} data-tone={tone} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon size={18} aria-hidden />
      <div>{children}</div>
    </div>
  );
}
