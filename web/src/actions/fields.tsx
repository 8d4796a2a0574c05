import { Checkbox, NativeSelect, NumberInput, TextInput } from '@mantine/core';
import { useRef, useState, type ReactNode } from 'react';
import { DateBox } from '../display/date-box';
import { parseDate } from '../display/dates';
import { parseMoney, showMoney } from '../display/money';
import { useField, type FieldProps } from './form';

export function TextField({ unit, ...props }: FieldProps & { unit?: string }): ReactNode {
  const { value, set, shared } = useField<string>(props);
  return (
    <TextInput
      {...shared}
      autoComplete="off"
      rightSection={unit}
      value={value ?? ''}
      onChange={({ target }) => set(target.value || null)}
    />
  );
}

export function MoneyField(props: FieldProps): ReactNode {
  /** The text as typed, for as long as it is being typed or cannot be read. */
  const [typed, setTyped] = useState<string | null>(null);
  const unreadable = Boolean(typed?.trim()) && parseMoney(typed ?? '') === null;
  const { value, set, shared } = useField<string>(props, () =>
    unreadable ? 'Give dollars and cents, as in 1,200.00.' : null,
  );
  return (
    <TextInput
      {...shared}
      inputMode="decimal"
      autoComplete="off"
      leftSection="$"
      styles={{ input: { textAlign: 'right' } }}
      value={typed ?? (value ? showMoney(value).replace('$', '') : '')}
      onChange={({ target }) => {
        setTyped(target.value);
        set(parseMoney(target.value));
      }}
      onBlur={() => setTyped(unreadable ? typed : null)}
    />
  );
}

export function DateField(props: FieldProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  // The picker keeps its last good date when the text stops being one, so the text is what is checked.
  const { value, set, shared } = useField<string>(props, () => {
    const typed = input.current?.value.trim();
    return typed && !parseDate(typed) ? 'Give a real date, as MM/DD/YYYY.' : null;
  });
  // Escape here shuts the calendar, not the dialog.
  return (
    <DateBox
      {...shared}
      data-mantine-stop-propagation
      ref={input}
      fixOnBlur={false}
      value={value}
      onChange={set}
    />
  );
}

export function WholeNumberField({
  max = 9999,
  ...props
}: FieldProps & { max?: number }): ReactNode {
  const { value, set, shared } = useField<number>(props);
  return (
    <NumberInput
      {...shared}
      allowDecimal={false}
      allowNegative={false}
      hideControls
      max={max}
      value={value ?? ''}
      onChange={(next) => set(next === '' ? null : Number(next))}
    />
  );
}

interface ChoiceProps extends FieldProps {
  /** Each value with its words. */
  choices: Readonly<Record<string, string>>;
  onChoose?: (value: string) => void;
}

export function ChoiceField({ choices, onChoose, ...props }: ChoiceProps): ReactNode {
  const { value, set, shared } = useField<string>(props);
  const options = Object.entries(choices).map(([choice, label]) => ({ value: choice, label }));
  const blank = value === null || props.optional ? [{ value: '', label: '' }] : [];
  return (
    <NativeSelect
      {...shared}
      data={[...blank, ...options]}
      value={value ?? ''}
      onChange={({ target }) => {
        set(target.value || null);
        onChoose?.(target.value);
      }}
    />
  );
}

export function TickField(props: FieldProps): ReactNode {
  const { value, set, shared } = useField<boolean>({ ...props, optional: true });
  return (
    <Checkbox
      {...shared}
      label={props.label}
      checked={value ?? false}
      onChange={({ target }) => set(target.checked)}
    />
  );
}
