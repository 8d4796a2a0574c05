import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';
import { useViewer } from '../session/viewer';
import type { Action } from './action';
import { useOpenAction } from './action-host';

type MaybeAction = Action | false | null;

function useAllowed(): (action: MaybeAction) => action is Action {
  const { may, opens } = useViewer();
  return (action): action is Action =>
    !!action && may(action.permission ?? 'CHANGE_LEDGER') && opens(action.operation);
}

interface ActionButtonProps {
  action: MaybeAction;
  /** Shorter words, where its row says the rest. */
  label?: string;
  primary?: boolean;
  small?: boolean;
}

/** It is left out for someone who may not use it. */
export function ActionButton({ action, label, primary, small }: ActionButtonProps): ReactNode {
  const open = useOpenAction();
  if (!useAllowed()(action)) return null;
  return (
    <Button
      variant={primary ? 'filled' : 'default'}
      {...(small && { h: 24, px: 8, my: -3, fz: 'xs' })}
      onClick={() => open(action)}
    >
      {label ?? action.label}
    </Button>
  );
}

export function ActionMenu({
  groups,
}: {
  groups: Readonly<Record<string, readonly MaybeAction[]>>;
}): ReactNode {
  const open = useOpenAction();
  const allowed = useAllowed();
  const shown = Object.entries(groups).filter(([, actions]) => actions.some(allowed));
  if (shown.length === 0) return null;
  return (
    <Menu position="bottom-end" shadow="md" width={240} transitionProps={{ duration: 0 }}>
      <Menu.Target>
        <Button variant="default" rightSection={<IconChevronDown size={14} />}>
          Actions
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {shown.map(([heading, actions]) => (
          <Fragment key={heading}>
            <Menu.Label>{heading}</Menu.Label>
            {actions.filter(allowed).map((action) => (
              <Menu.Item
                key={action.label}
                py={5}
                c={action.grave ? 'var(--fisc-bad)' : undefined}
                onClick={() => open(action)}
              >
                {action.label}
              </Menu.Item>
            ))}
          </Fragment>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
