const beyondPlain = /[^ -~]/;
const unprintable = /[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu;

/** A control character, which X12 may use as a separator, has a symbol of its own, such as ␟. */
function standIn(character: string): string {
  if (character === '\t') return ' ';
  return character < ' ' ? String.fromCharCode(0x2400 + character.charCodeAt(0)) : '\uFFFD';
}

/** Replaces what a terminal would obey or a database would refuse. No column moves. */
export function printable(text: string): string {
  if (!beyondPlain.test(text)) return text;
  return text.replace(unprintable, standIn);
}

export function isPlain(text: string): boolean {
  return !beyondPlain.test(text);
}
