import { notifications } from '@mantine/notifications';
import { useMutation } from '@tanstack/react-query';
import Router from 'next/router';
import { useEffect, useState } from 'react';
import { reloadEverything } from '../server/queries';
import { useViewer } from '../session/viewer';
import type { Action, Receipt, Refusal } from './action';
import { useNewForm, type Checks } from './form';

function newKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

function announce(action: Action, { __typename, summary }: Receipt): void {
  const isDone = __typename === 'Done';
  notifications.show({
    color: isDone ? 'green' : 'yellow',
    title: isDone ? `${action.label}: done` : 'Waiting for a second person’s approval',
    message: summary.slice(0, 3).join(' '),
    closeButtonProps: { 'aria-label': 'Dismiss' },
    autoClose: 6000,
  });
}

export interface ActionState {
  form: ReturnType<typeof useNewForm>;
  checks: Checks;
  /** Null while the form is being filled in. */
  preview: Receipt | null;
  /** What went wrong, where that belongs to no field. */
  problem: string | null;
  reasonFault: string | null;
  busy: boolean;
  /** How often a preview has been asked for. */
  tries: number;
  askForPreview: () => void;
  back: () => void;
  confirm: (reason: string) => void;
}

/** The course of one dialog: fill in, preview, confirm. */
export function useAction(action: Action, onDone: () => void): ActionState {
  const form = useNewForm({ initialValues: action.initial(useViewer().agency.today) });
  const [checks] = useState<Checks>(() => new Map());
  // One key serves every try at confirming, so an answer that was lost cannot lead to a second posting.
  const [idempotencyKey] = useState(newKey);
  const [preview, setPreview] = useState<Receipt | null>(null);
  const [problem, setProblem] = useState<string | null>(null);
  const [reasonFault, setReasonFault] = useState<string | null>(null);
  const [tries, setTries] = useState(0);

  function refuse({ code, field, message }: Refusal): void {
    if (code === 'KEY_REUSED') {
      setProblem('An earlier try from this dialog went through. Close it, and check the result.');
      void reloadEverything();
    } else if (field === 'reason') setReasonFault(message);
    else if (field && checks.has(field)) form.setFieldError(field, message);
    else setProblem(message);
    if (field !== 'reason') setPreview(null);
  }

  function finish(receipt: Receipt): void {
    onDone();
    announce(action, receipt);
    if (receipt.__typename === 'Done') action.afterwards?.(receipt);
    void reloadEverything();
    const destination = receipt.__typename === 'Done' && action.leadsTo?.(receipt);
    if (destination) void Router.push(destination);
  }

  const { mutate: send, isPending } = useMutation({
    mutationFn: (request: Parameters<Action['send']>[1]) => action.send(form.getValues(), request),
    onMutate() {
      setProblem(null);
      setReasonFault(null);
    },
    onError: ({ message }) => setProblem(message),
    onSuccess(result, request) {
      if (result.__typename === 'Refusal') refuse(result);
      else if (request.preview) setPreview(result);
      else finish(result);
    },
  });

  function askForPreview(): void {
    const faults = [...checks].map(([path, check]) => [path, check()] as const);
    setTries(tries + 1);
    form.setErrors(Object.fromEntries(faults));
    if (faults.some(([, fault]) => fault)) return;
    send({ preview: true, reason: 'Preview', idempotencyKey: newKey() });
  }

  useEffect(() => {
    if (!action.fields) askForPreview();
  }, [action]);

  return {
    form,
    checks,
    preview,
    problem,
    reasonFault,
    busy: isPending,
    tries,
    askForPreview,
    back: () => setPreview(null),
    confirm(reason) {
      if (reason.trim()) send({ preview: false, reason, idempotencyKey });
      else setReasonFault('Say why. The reason is kept with the record.');
    },
  };
}
