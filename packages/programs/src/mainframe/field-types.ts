import { listOf, text, type FieldType, type IsoDate } from '@fisc/formats';

/** Text of a set form, which is read in capitals however it was keyed. */
export function matching(form: RegExp, expected: string): FieldType<string> {
  return {
    ...text,
    read(line, start, end) {
      const value = line.slice(start, end).trim().toUpperCase();
      return form.test(value) ? value : null;
    },
    expected: () => expected,
  };
}

/** One of a few codes, on either side of its columns. */
export function coded(...codes: string[]): FieldType<string> {
  return matching(new RegExp(`^(${codes.join('|')})$`), listOf(codes));
}

export function showDate(date: IsoDate): string {
  return `${date.slice(5, 7)}/${date.slice(8)}/${date.slice(0, 4)}`;
}

/** Builds a value when it is first wanted, so that loading a program costs nothing. */
export function lazy<Value extends object>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
