import { readAll } from '../fixtures/read.js';
import { returnsCsv } from './program.js';

const header = 'account_number,tax_type,period_end,submitted_date,tax_due,amended\n';
const read = (rest) => readAll(returnsCsv, `${header}555,sales,1/31/2026,${rest}`);

test.each([
  ['', 'original'],
  ['FALSE', 'original'],
  ['true', 'replaces'],
  ['Yes', 'replaces'],
  ['replace', 'replaces'],
  ['add', 'adds'],
])('amended "%s" is filed as %s', async (amended, filing) => {
  expect((await read(`2/3/2026,"1,200.00",${amended}`)).items).toMatchObject([
    {
      ...{
        kind: 'return',
        outcome: 'accepted',
        periodEnd: '2026-01-31',
        submittedDate: '2026-02-03',
      },
      return: { form: 'Return', taxDue: 120000n, filing },
    },
  ]);
});

test.each([
  ['2026-02-03,-5.00,', 'rejected', ['returns.negative-tax']],
  ['2026-02-03,-5.00,add', 'accepted', []],
  ['2026-02-03,5.00,maybe', 'rejected', ['csv.choice']],
  ['2027-02-03,5.00,', 'accepted', ['csv.future-date']],
])('%s is %s', async (rest, outcome, codes) => {
  const { items, findings } = await read(rest);
  expect([items[0].outcome, findings.map(({ code }) => code)]).toEqual([outcome, codes]);
});
