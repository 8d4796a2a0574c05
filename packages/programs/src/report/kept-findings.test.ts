import { findingLimit, KeptFindings } from './kept-findings.js';

const many = (severity, first, count) =>
  Array.from({ length: count }, (_, index) => ({ severity, line: first + index }));

test.each(['warning', 'error'])(
  'no number of findings of severity %s hides the last error',
  (severity) => {
    const kept = new KeptFindings();
    kept.add(many(severity, 1, 30_000));
    kept.add(many('error', 30_001, 1));
    const list = kept.list();
    expect([list.length, kept.total, list[0].line, list.at(-1).line]).toEqual([
      findingLimit,
      30_001,
      1,
      30_001,
    ]);
  },
);
