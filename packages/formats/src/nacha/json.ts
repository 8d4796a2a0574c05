import { FormatError } from '../findings/finding.js';
import { recordsFromJson, recordToJson, type RecordJson } from '../fixed/json.js';
import type { Source } from '../text/source.js';
import { nachaLayouts, readNachaLines } from './layouts.js';
import { notNachaFinding } from './reader.js';

export async function nachaToJson(source: Source): Promise<{ records: RecordJson[] }> {
  const refusal = await notNachaFinding(source);
  if (refusal) throw new FormatError(refusal.message);
  const records: RecordJson[] = [];
  for await (const lines of readNachaLines(source)) {
    records.push(...lines.filter(({ text }) => text.trim() !== '').map(recordToJson));
  }
  return { records };
}

export function nachaFromJson(json: unknown): Uint8Array {
  return recordsFromJson(json, nachaLayouts);
}
