import { listOf } from '@fisc/formats';
import { codeLists, formats } from './named-values.js';

/** What a field may hold, where the guide says more than its type. */
export interface Values {
  /** To follow "must be". */
  readonly words: string;
  /** Present where they can be listed: each with its meaning, which may be empty. */
  readonly codes?: ReadonlyMap<string, string>;
  accepts(value: string): boolean;
}

function codesOf(written: string): Values {
  const codes = new Map(
    written.split(/;\s+/).map((each): [string, string] => {
      const [code = '', meaning = ''] = each.split(': ');
      return [code, meaning];
    }),
  );
  const words = listOf(
    [...codes].map(([code, meaning]) => (meaning ? `${code} (${meaning})` : code)),
  );
  return { words, codes, accepts: (value) => codes.has(value) };
}

function rangeOf(least: number, most: number): Values {
  return {
    words: `a whole number from ${least} to ${most}`,
    accepts: (value) => /^\d+$/.test(value) && Number(value) >= least && Number(value) <= most,
  };
}

function named(name: string): Values {
  const codes = codeLists[name];
  if (codes) return codesOf(codes);
  const format = formats[name];
  if (!format) throw new Error(`No values are named <${name}>.`);
  const [test, words] = format;
  return { words, accepts: test instanceof RegExp ? (value) => test.test(value) : test };
}

/** Reads a table's `<name>`, `1-99` or `G: Good; B: Bad`. */
export function parseValues(written: string): Values {
  if (written.startsWith('<')) return named(written.slice(1, -1));
  const range = /^(\d+)-(\d+)$/.exec(written);
  return range ? rangeOf(Number(range[1]), Number(range[2])) : codesOf(written);
}
