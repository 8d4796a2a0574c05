import { bytesSource } from '@fisc/formats';
import { readAll, today } from '../../fixtures/read.js';
import { lines } from '../../mainframe/fixtures/records.js';
import { checkFile } from '../../report/check-file.js';
import { answers } from '../fixtures/electronic.js';
import { changed } from '../fixtures/keyed.js';
import { testFile } from '../fixtures/rule-tests.js';
import { nyIftaAchReturns } from './program.js';

const sound = changed(answers);
const both = 'reversal accepted, change_notice accepted';
const noReturn = 'document rejected, change_notice accepted';
const noChange = 'reversal accepted, document rejected';

testFile(nyIftaAchReturns, {
  records: answers,
  length: 160,
  layouts: ['File header', 'Detail', 'Detail', 'File footer'],
  // prettier-ignore
  cases: [
    [{ header: null },                   ['header 1'],           'rejected'],
    [sound.toSpliced(1, 0, 'TOTAL'),     ['record-type 2'],      'rejected'],
    [{ change: { 161: 'X' } },           ['record-length 3'],    'rejected'],
    [{ footer: null },                   ['order 3'],            'rejected'],
    [{ header: { 29: '080' } },          ['control-field 1:29'], 'rejected'],
    [{ footer: { 22: '3' } },            ['count 4:17'],         'rejected'],
    [{ header: { 60: 'NYS DTF' } },      [],                     both],
    [{ header: { 17: '27' } },           ['creation-date 1:17'], both],
    [{ returned: { 1: 'X' } },           ['answer-code 2:1'],    noReturn],
    [{ returned: { 1: 'R68' } },         ['answer-code 2:1'],    noReturn],
    [{ returned: { 33: '999999990000002' } }, ['serial 2:33'],   noReturn],
    [{ change: { 56: '3' } },            ['correction 3:48'],    noChange],
    [{ change: { 48: '000000000' } },    ['correction 3:48'],    noChange],
    [{ change: { 58: ' '.repeat(10) } }, ['correction 3:58'],    noChange],
    [{ change: { 1: 'C07' } },           ['not-corrected 3:1'],  both],
    [{ change: { 76: 'ACME LINES' } },   ['not-corrected 3:76'], both],
  ],
});

test('each answer names its debit by serial number, and a return has no amount', async () => {
  const originalTrace = 'NY202609024500';
  expect((await readAll(nyIftaAchReturns, lines(sound))).items).toMatchObject([
    { isUnstated: true, submittedDate: '2026-09-04', bankReturn: { code: 'R01', originalTrace } },
    {
      code: 'C03',
      originalTrace,
      corrected: { routingNumber: '999999992', accountNumber: '5500123456' },
    },
  ]);
  const report = await checkFile(bytesSource(lines(sound)), undefined, { today });
  expect([report.totals, report.items[0].amount]).toEqual([{ returns: 1, changes: 1 }, null]);
});
