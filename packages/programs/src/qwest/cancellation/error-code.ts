import type { EditName } from '../rules.js';
import type { CancellationError } from './cancellation.js';

export interface ErrorCodeParts {
  readonly form: string;
  readonly field: string;
  readonly code: string;
}

/** The guide lays out ERRCODE and lists no codes, so these are Fisc's own. */
export const editCodes: Readonly<Record<EditName | 'transaction-reused', string>> = {
  required: '001',
  length: '002',
  characters: '003',
  value: '004',
  repeated: '005',
  section: '006',
  count: '007',
  'telephone-number': '008',
  'number-twice': '009',
  'line-count': '010',
  'transaction-reused': '011',
};

export function writeErrorCode({ form, field, code }: ErrorCodeParts): string {
  return form.padEnd(3) + field.slice(0, 8).padEnd(8) + code;
}

/** Null for one that does not fill its positions. */
export function readErrorCode(text: string): ErrorCodeParts | null {
  if (text.length !== 14) return null;
  return { form: text.slice(0, 3).trim(), field: text.slice(3, 11).trim(), code: text.slice(11) };
}

export function queryError(
  edit: keyof typeof editCodes,
  field: string,
  message: string,
): CancellationError {
  const [firstWord = ''] = field.split(' ');
  return {
    code: writeErrorCode({ form: 'CTQ', field: firstWord, code: editCodes[edit] }),
    message,
  };
}

export function reusedTransactionError(): CancellationError {
  const message = 'TXNUM was used less than a month ago. Give this query a new one.';
  return queryError('transaction-reused', 'TXNUM', message);
}
