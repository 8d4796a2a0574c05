import { isAscii } from 'node:buffer';
import { decodeEbcdic, looksLikeEbcdic } from './ebcdic.js';
import { chunksOf, firstBytes, type Source } from './source.js';

interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';

// prettier-ignore
const byteOrderMarks: readonly (readonly [string, Encoding])[] = [
  ['efbbbf',   'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe',     'utf-16le'],
  ['feff',     'utf-16be'],
];

/** The encoding that the first bytes give away, if they do. */
export function evidentEncoding(head: Buffer): Encoding | 'ebcdic' | undefined {
  const start = head.toString('hex', 0, 4);
  const marked = byteOrderMarks.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  const zerosAt = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (odd > head.length / 3 && even < odd / 8) return 'utf-16le';
  if (even > head.length / 3 && odd < even / 8) return 'utf-16be';
  return looksLikeEbcdic(head) ? 'ebcdic' : undefined;
}

export async function isUtf8Throughout(source: Source): Promise<boolean> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  for await (const chunk of chunksOf(source)) {
    try {
      decoder.decode(chunk, { stream: true });
    } catch {
      return false;
    }
  }
  return true;
}

async function decoderFor(encoding: Encoding | 'ebcdic'): Promise<Decoder> {
  if (encoding === 'ebcdic') return { write: decodeEbcdic, end: () => '' };
  const { default: iconv } = await import('iconv-lite');
  return iconv.getDecoder(encoding);
}

/**
 * The file's text, in pieces. Most files are ASCII and need no decoder. At the first byte that is
 * not, the whole file decides between UTF-8 and Windows-1252, so that every line reads alike.
 */
export async function* decodeText(source: Source): AsyncGenerator<string> {
  const evident = evidentEncoding(await firstBytes(source, 512));
  let decoder = evident && (await decoderFor(evident));
  for await (const chunk of chunksOf(source)) {
    if (!decoder && !isAscii(chunk)) {
      decoder = await decoderFor((await isUtf8Throughout(source)) ? 'utf-8' : 'windows-1252');
    }
    yield decoder ? decoder.write(chunk) : chunk.toString('latin1');
  }
  yield decoder?.end() ?? '';
}
