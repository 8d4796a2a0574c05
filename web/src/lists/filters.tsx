import { NativeSelect, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { DateBox } from '../display/date-box';
import { parseDate } from '../display/dates';
import { parseMoney } from '../display/money';
import { concealTin, recallTin, slug } from './url-state';

/** One control above a list, and how to read its part of the address. */
export interface Filter<Value> {
  /** Whatever the address holds that is no such value counts as no filter. */
  read(text: string): Value | undefined;
  control(text: string, set: (text: string | null) => void): ReactNode;
}

interface TypedProps {
  label: string;
  text: string;
  set: (text: string) => void;
  kind: 'search' | 'text' | 'money';
  placeholder?: string;
  autoFocus?: boolean;
}

const widths = { search: 300, text: 140, money: 100 };

function Typed({ label, text, set, kind, ...rest }: TypedProps): ReactNode {
  const [typed, setTyped] = useState(text);
  const input = useRef<HTMLInputElement>(null);
  const send = useDebouncedCallback(set, 250);
  useEffect(() => {
    if (document.activeElement !== input.current) setTyped(text);
  }, [text]);
  return (
    <TextInput
      ref={input}
      size="xs"
      w={widths[kind]}
      label={label}
      {...rest}
      autoComplete="off"
      type={kind === 'search' ? 'search' : 'text'}
      leftSection={{ search: <IconSearch size={14} />, money: '$', text: null }[kind]}
      error={kind === 'money' && typed !== '' && parseMoney(typed) === null}
      value={typed}
      onChange={({ target }) => {
        setTyped(target.value);
        send(target.value.trim());
      }}
    />
  );
}

export function searchFilter(placeholder: string, { autoFocus = false } = {}): Filter<string> {
  return {
    read: (text) => recallTin(text) || undefined,
    control: (text, set) => (
      <Typed
        kind="search"
        label="Search"
        autoFocus={autoFocus}
        placeholder={placeholder}
        text={recallTin(text)}
        set={(typed) => set(concealTin(typed))}
      />
    ),
  };
}

export function textFilter(label: string): Filter<string> {
  return {
    read: (text) => text || undefined,
    control: (text, set) => <Typed kind="text" {...{ label, text, set }} />,
  };
}

function moneyFilter(label: string): Filter<string> {
  return {
    read: (text) => parseMoney(text) ?? undefined,
    control: (text, set) => <Typed kind="money" {...{ label, text, set }} />,
  };
}

export const amountFilters = {
  minAmount: moneyFilter('At least'),
  maxAmount: moneyFilter('At most'),
};

export function dateFilter(label: string): Filter<string> {
  return {
    read: (text) => parseDate(text) ?? undefined,
    control: (text, set) => (
      <DateBox size="xs" w={118} label={label} value={parseDate(text)} onChange={set} />
    ),
  };
}

/** `all` names the choice that sends no value. */
export function choiceFilter<Value extends string>(
  label: string,
  choices: Readonly<Partial<Record<Value, string | { label: string }>>>,
  all = 'All',
): Filter<Value> {
  const entries = Object.entries(choices) as [Value, string | { label: string }][];
  const options = entries.map(([value, words]) => ({
    value: slug(value),
    label: typeof words === 'string' ? words : words.label,
  }));
  return {
    read: (text) => entries.find(([value]) => slug(value) === text)?.[0],
    control: (text, set) => (
      <NativeSelect
        size="xs"
        miw={110}
        label={label}
        maw={260}
        data={[{ value: '', label: all }, ...options]}
        value={text}
        onChange={({ target }) => set(target.value)}
      />
    ),
  };
}

/** A choice between the rows of which something is true and those of which it is not. */
export function eitherFilter(label: string, yes: string, no: string): Filter<boolean> {
  const choice = choiceFilter(label, { YES: yes, NO: no });
  return { ...choice, read: (text) => choice.read(text) && choice.read(text) === 'YES' };
}
