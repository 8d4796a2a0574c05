import { centsLimit, type Finding } from '@fisc/formats';
import type { Acknowledgment, Reception } from '../acknowledgments/reception.js';
import { errorCodes } from './codes.js';
import { fileTypes, type FileType } from './file-types.js';
import {
  balance,
  detail,
  type DetailValues,
  type EftRow,
  type ErrorValues,
  type OpeningRow,
} from './layouts.js';
import { fileRejected } from './rules.js';
import type { IlEftSettings } from './settings.js';
import { IlEftWriter } from './writer.js';

/** The file that is answered, as far as it could be read. */
export interface Answered {
  readonly type: FileType | undefined;
  readonly vendor: string | null;
  readonly rows: AsyncIterable<EftRow[]> | Iterable<EftRow[]>;
}

/** Null stands for a fault that the guide has no code for. */
type Code = string | null;

/** A record has room for three. Those that reject the file come first. */
function codesOf(findings: readonly Finding[]): Code[] {
  const codes = [...new Set(findings.map(({ agencyCode }) => agencyCode))];
  const rank = (code: Code): number => (code === null ? 2 : code.startsWith('8') ? 0 : 1);
  return codes.sort((a, b) => rank(a) - rank(b)).slice(0, 3);
}

function errorFields(writer: IlEftWriter, codes: readonly Code[]): ErrorValues {
  const entries = ([1, 2, 3] as const).flatMap((place) => {
    const [code, key] = [codes[place - 1], `errorMessage${place}`] as const;
    const words = code === undefined ? '' : (errorCodes[code ?? ''] ?? 'Held in suspense');
    return [
      [`errorCode${place}`, code ?? null],
      [key, writer.fit(key, words.toUpperCase())],
    ] as const;
  });
  return Object.fromEntries(entries);
}

/** A wild amount is left out, so that the trailer can still hold the sum. */
function amountThatFits(writer: IlEftWriter, { amount }: DetailValues): bigint | null {
  const sum = writer.total + (amount ?? 0n);
  return sum <= centsLimit && `${sum}`.length <= writer.widthOf('total') ? amount : null;
}

/** Repeats each record that is in error, with its codes. What is wrong with the file is on the trailer. */
export async function acknowledgmentOf(
  { type, vendor, rows }: Answered,
  { receivedDate, receivedTime, verdict, findings }: Reception,
  settings: IlEftSettings,
): Promise<Acknowledgment> {
  const ownType = type === 'enrollment' ? 'enrollment acknowledgment' : 'acknowledgment';
  const created = { createdOn: receivedDate, createdAt: `${receivedTime.replace(':', '')}00` };
  const writer = new IlEftWriter(
    { type: ownType, ...created, vendor: settings.vendor ?? vendor ?? 'UNKNOWN' },
    settings,
  );
  const byLine = new Map<number | null, Finding[]>();
  for (const finding of findings.filter(({ severity }) => severity === 'error'))
    byLine.set(finding.line, [...(byLine.get(finding.line) ?? []), finding]);

  const text = [writer.header()];
  let ofTrailer: ErrorValues = { answeredId: type && fileTypes[type].recordId };
  let recordNumber = 0;
  // The file is read again, so that none of a sound one is kept in memory.
  for await (const batch of byLine.size > 0 ? rows : []) {
    for (const row of batch) {
      recordNumber += 1;
      const errors = byLine.get(row.line);
      if (!errors) continue;
      const which = { recordNumber, answeredId: (row as OpeningRow).values.recordId };
      const marks = { ...errorFields(writer, codesOf(errors)), ...which };
      if (row.isAligned && row.is(detail)) {
        text.push(
          writer.detail({ ...row.values, amount: amountThatFits(writer, row.values), ...marks }),
        );
      } else if (row.isAligned && row.is(balance) && type !== 'enrollment') {
        text.push(writer.balance({ ...row.values, ...marks }));
      } else {
        if (!ofTrailer.recordNumber) ofTrailer = which;
        continue;
      }
      byLine.delete(row.line);
    }
  }
  const others = codesOf([...byLine.values()].flat()).filter((code) => code !== fileRejected);
  const codes = verdict === 'rejected' ? [...others.slice(0, 2), fileRejected] : others;
  text.push(writer.trailer({ ...ofTrailer, ...errorFields(writer, codes) }));
  const name = fileTypes[ownType].recordId.replaceAll('*', '');
  return { name, extension: `${name.toLowerCase()}.txt`, text };
}
