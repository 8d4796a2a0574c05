import { Button, Divider, MultiSelect, NativeSelect, Stack, TextInput } from '@mantine/core';
import { useForm, type UseFormReturnType } from '@mantine/form';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Notice } from '../display/status';
import { unreachable } from '../server/request';
import { timeZones } from '../settings/time-zones';

export interface Choices {
  /** Those that the command line has added. The admin is for one of them, if there are any. */
  agencies: { code: string; name: string }[];
  programs: { id: string; name: string }[];
}

interface Answers {
  name: string;
  code: string;
  timeZone: string;
  programs: string[];
  admin: { name: string; email: string; password: string };
  again: string;
}

interface Refused {
  message?: string;
  field?: string;
}

const required = { required: true, withAsterisk: false };

/** Gives nothing once it is done. */
async function send(body: object): Promise<Refused | null> {
  const headers = { 'content-type': 'application/json' };
  try {
    const response = await fetch('/auth/setup', {
      method: 'POST',
      headers,
      body: JSON.stringify(body),
    });
    return response.ok ? null : ((await response.json()) as Refused);
  } catch {
    return { message: unreachable };
  }
}

function NewAgency({
  form,
  programs,
}: { form: UseFormReturnType<Answers> } & Pick<Choices, 'programs'>): ReactNode {
  const zones = Object.entries(timeZones(form.getValues().timeZone));
  return (
    <>
      <TextInput label="Agency name" autoFocus {...required} {...form.getInputProps('name')} />
      <TextInput
        label="Code"
        description="A short name, such as MO. It never changes."
        autoComplete="off"
        {...required}
        {...form.getInputProps('code')}
      />
      <NativeSelect
        label="Time zone"
        data={zones.map(([value, label]) => ({ value, label }))}
        {...form.getInputProps('timeZone')}
      />
      <MultiSelect
        label="Programs"
        description="The kinds of file that it takes. Spreadsheets always work, and you can turn on more later."
        searchable
        nothingFoundMessage="There is no such program."
        data={programs
          .map(({ id, name }) => ({ value: id, label: name }))
          .sort((a, b) => a.label.localeCompare(b.label))}
        {...form.getInputProps('programs')}
      />
    </>
  );
}

export function SetUpForm({ secret, choices }: { secret: string; choices: Choices }): ReactNode {
  const { agencies, programs } = choices;
  const form = useForm<Answers>({
    initialValues: {
      name: '',
      code: agencies[0]?.code ?? '',
      timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
      programs: [],
      admin: { name: '', email: '', password: '' },
      again: '',
    },
    validate: {
      again: (again, { admin }) => (again === admin.password ? null : 'The passwords differ.'),
    },
  });
  const {
    mutate,
    isPending,
    data: refused,
  } = useMutation({
    mutationFn: (answers: Answers) => send({ ...answers, again: undefined, secret }),
    gcTime: 0,
    onSuccess(answer) {
      // The link is replaced, so that its secret does not stay in the history.
      if (!answer) window.location.replace('/getting-started');
      else if (answer.field) form.setFieldError(answer.field, answer.message);
    },
  });
  const password = { type: 'password', autoComplete: 'new-password', ...required };
  return (
    <form method="post" onSubmit={form.onSubmit((answers) => mutate(answers))}>
      <Stack gap="sm">
        {agencies.length === 0 ? (
          <NewAgency form={form} programs={programs} />
        ) : (
          <NativeSelect
            label="Agency"
            data={agencies.map(({ code, name }) => ({ value: code, label: name }))}
            {...form.getInputProps('code')}
          />
        )}
        <Divider label="Its first admin" labelPosition="left" fw={600} mt={4} />
        <TextInput
          label="Your name"
          autoComplete="name"
          {...required}
          {...form.getInputProps('admin.name')}
        />
        <TextInput
          label="Email"
          type="email"
          autoComplete="username"
          {...required}
          {...form.getInputProps('admin.email')}
        />
        <TextInput
          label="Password"
          description="At least 8 characters."
          {...password}
          {...form.getInputProps('admin.password')}
        />
        <TextInput label="Password, again" {...password} {...form.getInputProps('again')} />
        {refused && (
          <Notice tone="bad">
            {refused.field ? 'Nothing was set up. Correct the marked field.' : refused.message}
          </Notice>
        )}
        <Button type="submit" h={36} mt={4} loading={isPending || refused === null}>
          Set up and sign in
        </Button>
      </Stack>
    </form>
  );
}
