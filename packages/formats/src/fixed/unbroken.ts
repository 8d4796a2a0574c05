import { decodeText } from '../text/encoding.js';
import { lineLengthLimit, type Unbroken } from '../text/lines.js';
import type { Source } from '../text/source.js';
import type { LayoutPicker } from './record-lines.js';

/** Low-values are a mainframe's way to leave columns empty, so they are read as blanks. */
export function withoutLowValues(text: string): string {
  return text.includes('\0') ? text.replaceAll('\0', ' ') : text;
}

/** Whether the file starts with no line break between its records. One at either end is none. */
export async function isUnbroken(source: Source): Promise<boolean> {
  let head = '';
  for await (const piece of decodeText(source)) {
    head += piece;
    if (head.length >= lineLengthLimit) break;
  }
  const lines = head.slice(0, lineLengthLimit).split(/[\r\n\x85]/);
  return lines.filter((line) => /[^\s\p{Cc}]/u.test(line)).length === 1;
}

/**
 * Cuts each record at the length of its layout, whatever it starts or ends with. A data set of
 * fixed blocks pads its short records to the longest, and the first of them shows whether it does.
 */
export function cutByLayout(lengths: readonly number[], layoutOf: LayoutPicker): Unbroken {
  const longest = Math.max(...lengths);
  let isPadded: boolean | undefined;
  return {
    recordLength: Math.min(...lengths),
    window: longest + 1,
    cut(start) {
      const text = withoutLowValues(start.slice(0, longest));
      const own = layoutOf(text)?.length ?? longest;
      if (own < longest) isPadded ??= text.slice(own).trim() === '';
      const length = isPadded ? longest : own;
      return length < start.length ? length : undefined;
    },
  };
}
