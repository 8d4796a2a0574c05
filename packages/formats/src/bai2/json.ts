import { FormatError } from '../findings/finding.js';
import type { Source } from '../text/source.js';
import { isObject, listIn } from '../values/json.js';
import { looksLikeBai2, readBai2Lines, recordNames } from './lines.js';
import { codeOf, notBai2 } from './reader.js';

export interface Bai2Json {
  /** One for each line. Its fields are as they were written, the record's code first. */
  readonly records: readonly { record: string | null; fields: string[]; slash: boolean }[];
}

export async function bai2ToJson(source: Source): Promise<Bai2Json> {
  if (!(await looksLikeBai2(source))) throw new FormatError(notBai2);
  const records: Bai2Json['records'][number][] = [];
  for await (const lines of readBai2Lines(source)) {
    for (const line of lines) {
      const slash = line.text.endsWith('/');
      const fields = line.text.slice(0, slash ? -1 : undefined).split(',');
      records.push({ record: recordNames[codeOf(line)] ?? null, fields, slash });
    }
  }
  return { records };
}

function fieldFromJson(json: unknown): string {
  if (typeof json === 'string' && !/[\r\n,]/.test(json)) return json;
  throw new FormatError('Write one line of text in quotes, with no comma.');
}

export function bai2FromJson(json: unknown): Uint8Array {
  const lines = listIn(json, 'records', (record) => {
    const end = isObject(record) && record.slash === false ? '' : '/';
    return `${listIn(record, 'fields', fieldFromJson).join(',')}${end}\n`;
  });
  return Buffer.from(lines.join(''));
}
