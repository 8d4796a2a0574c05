const beyondPlain = /[^ -~]/;
const unprintable = /[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu;

/** Replaces what a terminal would obey or a database would refuse. No column moves. */
export function printable(text: string): string {
  if (!beyondPlain.test(text)) return text;
  return text.replace(unprintable, (character) => (character === '\t' ? ' ' : '\uFFFD'));
}

export function isPlain(text: string): boolean {
  return !beyondPlain.test(text);
}
