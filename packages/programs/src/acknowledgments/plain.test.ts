import { plainAcknowledgment } from './plain.js';

test.each([
  ['ST-1', 'Return ST-1'],
  ['Return', 'Return'],
  ['Annual return', 'Annual return'],
  [null, 'Return'],
])('a return on the form %s is called %s', (form, name) => {
  const receipt = { kind: 'return', form, line: 2, lastLine: 2, outcome: 'accepted' };
  const reception = { verdict: 'accepted', totals: {}, findings: [], receipts: [receipt] };
  expect([...plainAcknowledgment(reception).text].at(-1)).toBe(`Line 2: ${name}: ACCEPTED\n`);
});
