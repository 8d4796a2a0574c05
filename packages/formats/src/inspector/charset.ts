import { decodeEbcdic } from '../text/ebcdic.js';
import { evidentEncoding, isUtf8Throughout } from '../text/encoding.js';
import { firstBytes, type Source } from '../text/source.js';

/** All that another program needs to read a file's bytes as Fisc does, and to write them back. */
export interface Charset {
  /** In words, or for Unicode, as `TextDecoder` knows it. */
  readonly name: string;
  /** Where each byte is one character, the 256 of them. No two are the same. */
  readonly characters?: string;
  /** The bytes of its byte order mark. */
  readonly markLength: number;
}

const everyByte = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
const mainframeNewLine = 0x15;

async function windows1252(): Promise<string> {
  const { default: iconv } = await import('iconv-lite');
  // Five bytes have no character, and must still be told apart.
  return iconv
    .decode(everyByte, 'windows-1252')
    .replace(/\uFFFD/g, (_, byte: number) => String.fromCharCode(byte));
}

/** Nothing for UTF-32, which no browser reads. */
export async function charsetOf(source: Source): Promise<Charset | undefined> {
  const head = await firstBytes(source, 512);
  const encoding =
    evidentEncoding(head) ?? ((await isUtf8Throughout(source)) ? 'utf-8' : 'windows-1252');
  if (encoding === 'ebcdic') {
    const characters = [...decodeEbcdic(everyByte)].with(mainframeNewLine, '\x85').join('');
    return { name: 'EBCDIC', characters, markLength: 0 };
  }
  if (encoding === 'windows-1252')
    return { name: 'Windows-1252', characters: await windows1252(), markLength: 0 };
  if (encoding.startsWith('utf-32')) return undefined;
  const mark = /^(efbbbf|fffe|feff)/.exec(head.toString('hex', 0, 3))?.[0] ?? '';
  return { name: encoding.toUpperCase(), markLength: mark.length / 2 };
}
