/** What ticks a step off. */
export type Proof =
  | {
      /** Files with no error. */
      readonly kind: 'clean-files';
      readonly count: number;
      /** Each must hold a return, and no two may be for one period. A file is for its latest. */
      readonly byPeriod?: boolean;
    }
  /** A prenote or a penny test that passed, in a bank's file, for one of the partner's accounts. */
  | { readonly kind: 'ach-test' }
  /** A signed agreement that is on record and in force. */
  | { readonly kind: 'agreement' }
  /** A manager's word, for what no file can show. */
  | { readonly kind: 'sign-off' };

export interface ChecklistStep {
  /** It never changes, since sign-offs are kept under it. */
  readonly key: string;
  readonly label: string;
  readonly proof: Proof;
  /** It is done in parallel. Every other step comes before any production file. */
  readonly inParallel?: boolean;
}

/** What a partner must do before it goes to production. */
export type Checklist = readonly ChecklistStep[];

export const usualChecklist: Checklist = [
  { key: 'test', label: 'A clean test file', proof: { kind: 'clean-files', count: 1 } },
];

export const achCreditChecklist: Checklist = [
  { key: 'ach-test', label: 'A prenote or a penny test that passes', proof: { kind: 'ach-test' } },
];
