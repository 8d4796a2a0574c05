import { arrange } from './arrange.js';
import { blank, figureOf, momentOf } from './shown-value.js';

const text = (value) => ({ kind: 'text', value });
const rows = ['a', 'b', 'c', 'd'];
const values = [
  [text('Café 10'), figureOf('$1,200.00'), momentOf('01/31/2026'), text('Open')],
  [text('cafe 9'), figureOf('-$5.00'), momentOf('12/01/2025'), text('Closed')],
  [text('Zed'), blank, blank, text('Open')],
  [text('Abe'), figureOf('$80.00'), momentOf('02/01/2026'), text('Open Late')],
];

test.each([
  [{}, 'abcd'],
  [{ search: 'CAFE' }, 'ab'],
  [{ search: 'open 1,200' }, 'a'],
  [{ search: '12/01/2025' }, 'b'],
  [{ choices: [[3, 'Open']] }, 'ac'],
  [{ sort: { column: 0 } }, 'dbac'],
  [{ sort: { column: 1 } }, 'bdac'],
  [{ sort: { column: 1, descending: true } }, 'adbc'],
  [{ sort: { column: 2 } }, 'badc'],
])('%j gives the rows %s', (asked, expected) => {
  expect(arrange(rows, values, { search: '', choices: [], ...asked }).join('')).toBe(expected);
});

test.each([
  ['7,950.5', { kind: 'number', value: '7950.5' }],
  ['-$1,200.00', { kind: 'money', value: '-1200.00' }],
  ['00120', text('00120')],
  ['3.5%', text('3.5%')],
])('the figure %s is %j', (shown, value) => {
  expect(figureOf(shown)).toEqual(value);
});
