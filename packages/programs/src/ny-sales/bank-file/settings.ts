import type { ValuePart } from '../../settings/declared.js';
import { codeLike } from '../../settings/value-types.js';
import type { CodeRow } from './bank-file.js';

/** The constants by which a file's first record names the bank and the kind of file. */
export const headingSettings = {
  fileType: {
    label: 'File type code',
    help: 'What the bank writes in columns 6–7 of the first record. Until it is set, any code passes.',
    type: codeLike(/^[A-Z\d]{1,2}$/, 'up to 2 letters or digits'),
    initial: null,
  },
  fileName: {
    label: 'File name',
    help: 'What the bank writes from column 8 of the first record. Until it is set, any name passes.',
    type: codeLike(/^[ -~]{1,20}$/, 'up to 20 characters'),
    initial: null,
  },
} as const satisfies Record<string, ValuePart>;

export const taxTypeCode = {
  label: 'Tax type code',
  help: 'The code of sales tax in each record.',
  type: codeLike(/^[A-Z\d]{2}$/, '2 letters or digits'),
  initial: 'ST',
} as const satisfies ValuePart;

export interface BankFileSettings {
  readonly recordCodes: readonly CodeRow[];
  readonly fileType: string | null;
  readonly fileName: string | null;
}
