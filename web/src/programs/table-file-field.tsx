import { Input, Loader } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useField, type FieldProps } from '../actions/form';
import { postFile } from '../transmissions/send-file';

/** Sends the file as soon as it is chosen. The field's value is the id that it is kept under. */
export function TableFileField(props: FieldProps): ReactNode {
  const upload = useMutation({
    mutationFn: (file: File) => postFile('/uploads/tables', file),
  });
  const { set, shared } = useField<string>(props, () =>
    upload.isPending ? 'The file is still being sent.' : (upload.error?.message ?? null),
  );
  return (
    <Input.Wrapper
      {...shared}
      error={upload.error?.message ?? shared.error}
      styles={{ error: { whiteSpace: 'pre-line', lineHeight: 1.5 } }}
    >
      <Input
        type="file"
        accept=".csv,.tsv,.txt,.xlsx"
        error={Boolean(upload.error ?? shared.error)}
        rightSection={upload.isPending && <Loader size="xs" aria-label="Sending" />}
        // A file that has been mended is chosen again under the same name, and must count as new.
        onClick={({ currentTarget }) => {
          currentTarget.value = '';
          set(null);
        }}
        onChange={({ target }) => {
          const file = target.files?.[0];
          set(null);
          if (file) upload.mutate(file, { onSuccess: set });
        }}
      />
    </Input.Wrapper>
  );
}
