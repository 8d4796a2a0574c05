import type { RuleHeading } from '../../findings/rule.js';

/** The faults that the reader itself meets, as it puts records together. */
// prettier-ignore
export const structure = {
  fileHeader:  { code: 'nacha.file-header',   level: 'rejects-file' },
  recordType:  { code: 'nacha.record-type',   level: 'rejects-file' },
  recordOrder: { code: 'nacha.record-order',  level: 'rejects-file' },
  truncated:   { code: 'nacha.truncated',     level: 'rejects-file' },
  unreadable:  { code: 'nacha.unreadable',    level: 'rejects-file' },
  abandoned:   { code: 'nacha.abandoned',     level: 'rejects-file' },
  field:       { code: 'nacha.field',         level: 'error' },
  length:      { code: 'nacha.record-length', level: 'error' },
} as const satisfies Record<string, RuleHeading>;
