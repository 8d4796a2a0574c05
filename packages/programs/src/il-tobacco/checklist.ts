import type { Checklist } from '../certification/checklist.js';

export const checklist: Checklist = [
  { key: 'agreement', label: 'A signed enrollment form, IL-8633-B', proof: { kind: 'agreement' } },
  {
    key: 'test',
    label: 'A clean test file with a return',
    proof: { kind: 'clean-files', count: 1, byPeriod: true },
  },
];
