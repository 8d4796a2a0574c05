import type { Checklist } from '../certification/checklist.js';

export const checklist: Checklist = [
  {
    key: 'tests',
    label: 'Two clean test files, for different periods',
    proof: { kind: 'clean-files', count: 2, byPeriod: true },
  },
];
