import { Text } from '@mantine/core';
import { createFormContext } from '@mantine/form';
import { createContext, useContext, useEffect, type ReactNode } from 'react';

/** A form's values are its mutation's input, so a refusal's field is the path of a form field. */
export type Values = Record<string, unknown>;

export const [FormProvider, useActionForm, useNewForm] = createFormContext<Values>();

/** The fields on screen by path, each with what it would say is wrong with it. */
export type Checks = Map<string, () => string | null>;

export const ChecksContext = createContext<Checks>(new Map());

export interface FieldProps {
  /** The path in the input, such as `parts.0.amount`. */
  name: string;
  label: string;
  description?: string;
  optional?: boolean;
}

interface Field<Value> {
  value: Value | null;
  set: (value: Value | null) => void;
  /** For the Mantine input. */
  shared: { label: ReactNode; description?: string; error?: string };
}

export function useValue<Value>(name: string): Value | null {
  return (useActionForm().getInputProps(name).value as Value | undefined) ?? null;
}

export function useField<Value>(
  { name, label, description, optional }: FieldProps,
  fault?: () => string | null,
): Field<Value> {
  const form = useActionForm();
  const checks = useContext(ChecksContext);
  const value = useValue<Value>(name);
  useEffect(() => {
    const missing = !optional && String(value ?? '').trim() === '';
    checks.set(name, () => fault?.() ?? (missing ? 'This is required.' : null));
    return () => void checks.delete(name);
  });
  return {
    value,
    set: (next) => form.setFieldValue(name, next),
    shared: {
      label: optional ? (
        <>
          {label}{' '}
          <Text span inherit fw={400} c="dimmed">
            (optional)
          </Text>
        </>
      ) : (
        label
      ),
      description,
      error: form.errors[name] as string | undefined,
    },
  };
}
