import type { Checklist } from '../certification/checklist.js';

export const checklist: Checklist = [
  { key: 'agreement', label: 'A signed trading partner agreement', proof: { kind: 'agreement' } },
  {
    key: 'test',
    label: 'A clean test file with a return',
    proof: { kind: 'clean-files', count: 1, byPeriod: true },
  },
  { key: 'paper', label: 'The test agrees with the paper return', proof: { kind: 'sign-off' } },
  {
    key: 'parallel',
    label: 'Clean files for two periods, in parallel with paper',
    proof: { kind: 'clean-files', count: 2, byPeriod: true },
    inParallel: true,
  },
];
