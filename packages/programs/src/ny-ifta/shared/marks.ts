import { firstLines, readLines, type RecordFile } from '@fisc/formats';
import { recordBasics } from '../../mainframe/read-records.js';
import type { Program } from '../../program.js';

/** How each of the six files starts. */
// prettier-ignore
const marks = {
  'ny-ifta':             { form: /^A.{7}RETURN /i,                words: 'A in column 1, and RETURN in 9 to 14' },
  'ny-ifta-transmittal': { form: /^H.{7}FEE TRAN/i,               words: 'H in column 1, and FEE TRAN in 9 to 16' },
  'ny-ifta-epay':        { form: /^1HDR.ETR51.{10}DB01BANK/i,     words: '1HDR in columns 1 to 4, ETR51 in 6 to 10 and DB01BANK in 21 to 28' },
  'ny-ifta-ach':         { form: /^1.{30}NYS IFTA ACH/i,          words: '1 in column 1, and NYS IFTA ACH in 32 to 43' },
  'ny-ifta-ach-ack':     { form: /^.{43}IFTAACH ACKNOWLEDGE/i,    words: 'IFTAACH ACKNOWLEDGE in columns 44 to 62' },
  'ny-ifta-ach-returns': { form: /^1HDR.IFTACHGREJ/i,             words: '1HDR in columns 1 to 4, and IFTACHGREJ in 6 to 15' },
};

export type IftaProgramId = keyof typeof marks;

export function hasMark(id: IftaProgramId, text: string): boolean {
  return marks[id].form.test(text);
}

/** Why a file that starts so is not the program's, if it is not. */
export function whyNot(id: IftaProgramId, text: string): string | undefined {
  if (hasMark(id, text)) return undefined;
  const [other] = Object.entries(marks).find(([, { form }]) => form.test(text)) ?? [];
  return other
    ? `This is another of the IFTA files. Send it for the program ${other}.`
    : `The file's first record must have ${marks[id].words}.`;
}

export function basicsOf(
  id: IftaProgramId,
  file: () => RecordFile,
): Pick<Program, 'id' | keyof ReturnType<typeof recordBasics>> {
  return {
    id,
    ...recordBasics(file, ({ text }) => hasMark(id, text)),
    // To cut an unbroken file into records takes a whole pass, and a mark needs none.
    recognises: async (source) =>
      (await firstLines(readLines(source), 1)).some(({ text }) =>
        hasMark(id, text.slice(0, 80).replace(/[\0\xa0]/g, ' ')),
      ),
  };
}
