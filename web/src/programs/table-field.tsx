import { ActionIcon, Button, CloseButton, Stack } from '@mantine/core';
import { IconArrowDown, IconArrowUp, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useActionForm, useValue } from '../actions/form';
import classes from './programs.module.css';

interface TableFieldProps {
  name: string;
  /** What one row is called: "Element". */
  each: string;
  /** The widths of a row's fields. */
  shares: string;
  blank?: object;
  least?: number;
  /** Rows can be moved, since their order matters. */
  ordered?: boolean;
  /** Stands beneath a row. */
  below?: (path: string) => ReactNode;
  children: (path: string) => ReactNode;
}

/** For what has no label above it, to stand level with the fields beside it. */
export function Level({ children }: { children: ReactNode }): ReactNode {
  return <div className={classes.level}>{children}</div>;
}

/** A list in the input with one line for each row, for tables too long to be shown as cards. */
export function TableField({
  name,
  each,
  shares,
  blank = {},
  least = 0,
  ordered,
  below,
  children,
}: TableFieldProps): ReactNode {
  const form = useActionForm();
  const rows = useValue<unknown[]>(name) ?? [];
  const what = each.toLowerCase();
  const mover = (from: number, step: 1 | -1): ReactNode => (
    <ActionIcon
      variant="subtle"
      color="gray"
      size="sm"
      aria-label={`Move ${what} ${from + 1} ${step < 0 ? 'up' : 'down'}`}
      disabled={!(from + step in rows)}
      onClick={() => form.reorderListItem(name, { from, to: from + step })}
    >
      {step < 0 ? <IconArrowUp size={14} /> : <IconArrowDown size={14} />}
    </ActionIcon>
  );
  return (
    <Stack gap={6}>
      {rows.map((_, index) => (
        <div key={index} role="group" aria-label={`${each} ${index + 1}`}>
          <div
            className={classes.line}
            data-first={index === 0 || undefined}
            style={{ gridTemplateColumns: `${shares} auto` }}
          >
            {children(`${name}.${index}`)}
            <Level>
              {ordered && mover(index, -1)}
              {ordered && mover(index, 1)}
              <CloseButton
                size="sm"
                aria-label={`Remove ${what} ${index + 1}`}
                disabled={rows.length <= least}
                onClick={() => form.removeListItem(name, index)}
              />
            </Level>
          </div>
          {below?.(`${name}.${index}`)}
        </div>
      ))}
      <Button
        variant="subtle"
        w="fit-content"
        leftSection={<IconPlus size={14} />}
        onClick={() => form.setFieldValue(name, [...rows, structuredClone(blank)])}
      >
        Add {what}
      </Button>
    </Stack>
  );
}
