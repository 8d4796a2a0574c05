export type FileType =
  | 'initiation'
  | 'posting'
  | 'acknowledgment'
  | 'reversal'
  | 'enrollment'
  | 'enrollment acknowledgment';

export interface FileTypeFacts {
  readonly recordId: string;
  readonly from: string;
  readonly to: string;
  /** What a report's totals call its detail records. */
  readonly details: string;
}

// prettier-ignore
export const fileTypes: Readonly<Record<FileType, FileTypeFacts>> = {
  'initiation':                { recordId: '*****DBTINIT', from: 'The agency',        to: 'The bank',          details: 'debits' },
  'posting':                   { recordId: '*****DBTPOST', from: 'The bank',          to: 'The agency',        details: 'payments' },
  'acknowledgment':            { recordId: '*****DBTACKD', from: 'Either',            to: 'The other',         details: 'answers' },
  'reversal':                  { recordId: '*****DBTREVS', from: 'The bank',          to: 'The agency',        details: 'reversals' },
  'enrollment':                { recordId: '*****DBTENRL', from: 'The agency',        to: 'The phone service', details: 'enrollments' },
  'enrollment acknowledgment': { recordId: '*****DBTENAK', from: 'The phone service', to: 'The agency',        details: 'answers' },
};

export const balanceId = '*****DBTBALC';
export const trailerId = '*****DBTTRLR';

export function typeWithId(recordId: string | null): FileType | undefined {
  return (Object.keys(fileTypes) as FileType[]).find(
    (type) => fileTypes[type].recordId === recordId,
  );
}

export function isAnswer(type: FileType | undefined): boolean {
  return type === 'acknowledgment' || type === 'enrollment acknowledgment';
}

export function isAboutEnrollment(type: FileType | undefined): boolean {
  return type === 'enrollment' || type === 'enrollment acknowledgment';
}
