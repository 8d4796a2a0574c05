import { Button, Group, Skeleton, Stack, TextInput } from '@mantine/core';
import { useEffect, useRef, useState, type ReactNode, type SubmitEvent } from 'react';
import { Notice } from '../display/status';
import type { Action } from './action';
import classes from './actions.module.css';
import { ChecksContext, FormProvider } from './form';
import { Preview } from './preview';
import { useAction } from './use-action';

/** Every action goes through here: its fields, then its effect and a reason, then confirmation. */
export function ActionDialog({
  action,
  onClose,
}: {
  action: Action;
  onClose: () => void;
}): ReactNode {
  const state = useAction(action, onClose);
  const { form, preview, problem, busy } = state;
  const [reason, setReason] = useState('');
  const element = useRef<HTMLFormElement>(null);

  // The focus starts on the first field, and goes to the first fault, which may be out of sight.
  useEffect(() => {
    const first = preview ? null : element.current?.querySelector<HTMLElement>('input, select');
    first?.setAttribute('data-autofocus', '');
    if (state.tries > 0) first?.focus();
  }, [preview]);
  useEffect(() => {
    if (!busy) element.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [busy, state.tries]);

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    if (busy) return;
    if (preview) state.confirm(reason);
    else state.askForPreview();
  }

  const previewLabel = action.fields ? 'Preview' : 'Try again';
  const confirmLabel = preview?.__typename === 'AwaitingApproval' ? 'Send for approval' : 'Confirm';
  return (
    <form ref={element} onSubmit={onSubmit} noValidate>
      {action.fields && (
        <FormProvider form={form}>
          <ChecksContext value={state.checks}>
            <Stack className={classes.step} gap="sm" display={preview ? 'none' : undefined}>
              {action.fields}
            </Stack>
          </ChecksContext>
        </FormProvider>
      )}
      {!action.fields && !preview && !problem && <Skeleton h={90} m={20} w="auto" />}
      {preview && (
        <Stack className={classes.step}>
          <Preview receipt={preview} />
          <TextInput
            label="Reason"
            description="Kept with the record, under your name."
            autoFocus
            autoComplete="off"
            value={reason}
            error={state.reasonFault}
            onChange={({ target }) => setReason(target.value)}
          />
        </Stack>
      )}
      <Stack className={classes.footer} gap="sm">
        {problem && <Notice tone="bad">{problem}</Notice>}
        <Group justify="flex-end" gap="xs">
          {preview && action.fields && (
            <Button variant="default" mr="auto" disabled={busy} onClick={state.back}>
              Back
            </Button>
          )}
          <Button variant="default" onClick={onClose}>
            Cancel
          </Button>
          <Button
            type="submit"
            loading={busy}
            color={preview && action.grave ? 'var(--fisc-bad)' : undefined}
          >
            {preview ? confirmLabel : previewLabel}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
