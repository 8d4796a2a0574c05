import { Modal, Text } from '@mantine/core';
import Router from 'next/router';
import { createContext, useCallback, useContext, useEffect, useState, type ReactNode } from 'react';
import type { Action } from './action';
import { ActionDialog } from './action-dialog';
import classes from './actions.module.css';

const OpenContext = createContext<(action: Action) => void>(() => undefined);

export function useOpenAction(): (action: Action) => void {
  return useContext(OpenContext);
}

/** Holds the console's one dialog, so that it outlives the menu or the row that opened it. */
export function ActionHost({ children }: { children: ReactNode }): ReactNode {
  const [action, setAction] = useState<Action | null>(null);
  const close = useCallback(() => setAction(null), []);
  useEffect(() => {
    Router.events.on('routeChangeStart', close);
    return () => Router.events.off('routeChangeStart', close);
  }, [close]);
  return (
    <OpenContext value={setAction}>
      {children}
      <Modal
        opened={action !== null}
        onClose={close}
        closeOnClickOutside={false}
        size={action?.wide ? 860 : 600}
        transitionProps={{ duration: 0 }}
        overlayProps={{ backgroundOpacity: 0.4 }}
        closeButtonProps={{ 'aria-label': 'Close' }}
        classNames={{ content: classes.content, header: classes.header, body: classes.body }}
        title={
          <>
            <Text span size="lg" fw={600} display="block">
              {action?.label}
            </Text>
            <Text span c="dimmed" display="block">
              {action?.subject}
            </Text>
          </>
        }
      >
        {action && <ActionDialog action={action} onClose={close} />}
      </Modal>
    </OpenContext>
  );
}
