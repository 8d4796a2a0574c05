import { Button, Stack, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode, SubmitEvent } from 'react';
import { Notice } from '../display/status';

/** The kinds are the browser's names, by which it fills in and saves passwords and codes. */
type Kind = 'current-password' | 'new-password' | 'one-time-code';

interface SmallFormProps<Name extends string> {
  fields: Record<Name, readonly [label: string, kind: Kind, description?: string]>;
  button: string;
  onSubmit: (values: Record<Name, string>) => Promise<unknown>;
}

/** Asks for passwords and codes, and keeps none once they are sent. */
export function SmallForm<Name extends string>({
  fields,
  button,
  onSubmit,
}: SmallFormProps<Name>): ReactNode {
  const { mutate, isPending, error } = useMutation({ mutationFn: onSubmit, gcTime: 0 });
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = event.currentTarget;
    const values = Object.fromEntries(new FormData(form)) as Record<Name, string>;
    mutate(values, { onSuccess: () => form.reset() });
  }
  return (
    <form method="post" onSubmit={submit}>
      <Stack gap="sm">
        {error && <Notice tone="bad">{error.message}</Notice>}
        {(Object.keys(fields) as Name[]).map((name) => {
          const [label, kind, description] = fields[name];
          return (
            <TextInput
              key={name}
              {...{ name, label, description }}
              type={kind === 'one-time-code' ? 'text' : 'password'}
              autoComplete={kind}
              required
              withAsterisk={false}
            />
          );
        })}
        <Button type="submit" mt={4} loading={isPending}>
          {button}
        </Button>
      </Stack>
    </form>
  );
}
