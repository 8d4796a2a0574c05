export interface Delimiters {
  readonly element: string;
  readonly component: string;
  /** Null where ISA11 is the older standards identifier, `U`. */
  readonly repetition: string | null;
  /** It may be a line break, or several characters. */
  readonly terminator: string;
  /** The line break that follows each terminator, if any. */
  readonly lineEnd: string;
}

export const usualDelimiters: Delimiters = {
  element: '*',
  component: ':',
  repetition: null,
  terminator: '~',
  lineEnd: '\n',
};

export function endsAtLineBreak({ terminator }: Delimiters): boolean {
  return /^[\r\n]/.test(terminator);
}

/** An ISA has 106 characters. This leaves room for line breaks and padding. */
export const headerWindow = 320;

export const headerStart = /^I[\r\n]*S[\r\n]*A[\r\n]*([^A-Za-z0-9 \r\n])/;

/** Signs end the ISA even where a line is wrapped before them. Failing that, the line break does. */
// eslint-disable-next-line no-control-regex
const headerEnd = /^[ \r\n]*([^A-Za-z0-9\s\0\x1a]{1,4})(\r?\n|\r)?|^ *(\r?\n|\r|[\t\v\f])/;

/** Reads the ISA that a text starts with by counting separators, so it need not be padded. */
export function readHeader(
  window: string,
): { text: string; length: number; delimiters: Delimiters } | undefined {
  const element = headerStart.exec(window)?.[1];
  if (element === undefined) return undefined;
  let at = 0;
  for (let count = 0; count < 16; count++) {
    at = window.indexOf(element, at) + 1;
    if (at === 0) return undefined;
  }
  while (/[\r\n]/.test(window.charAt(at))) at++;
  const component = window.charAt(at++);
  const [end, signs, lineEnd = '', lineBreak] = headerEnd.exec(window.slice(at)) ?? [];
  const terminator = signs ?? lineBreak;
  if (end === undefined || terminator === undefined || terminator.includes(element))
    return undefined;
  const text = window.slice(0, at).replace(/[\r\n]/g, '');
  const eleventh = text.split(element)[11] ?? '';
  const repetition = /^[^A-Za-z0-9 ]$/.test(eleventh) ? eleventh : null;
  const delimiters = { element, component, repetition, terminator, lineEnd };
  return { text, length: at + end.length, delimiters };
}
