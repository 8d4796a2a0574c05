import { readAll } from '../../fixtures/read.js';
import { lines } from '../../mainframe/fixtures/records.js';
import { ack } from '../fixtures/electronic.js';
import { changed } from '../fixtures/keyed.js';
import { testFile } from '../fixtures/rule-tests.js';
import { nyIftaAchAck } from './program.js';

testFile(nyIftaAchAck, {
  records: ack,
  length: 80,
  layouts: ['Acknowledgment'],
  // prettier-ignore
  cases: [
    [{ only: { 44: 'X' } },    ['header 1'],           'rejected'],
    [[ack.only, ack.only],     ['one-record 2'],       'rejected'],
    [[`${ack.only}X`, ack.only], ['record-length 1', 'one-record 2'], 'rejected'],
    [{ only: { 26: '24' } },   ['control-field 1:26'], 'rejected'],
    [{ only: { 19: '27' } },   ['creation-date 1:15'], 'document accepted'],
    [{ only: { 25: '2' } },    ['not-received 1:25'],  'document accepted'],
  ],
});

test.each(['001', '1  ', '  1'])(
  'it names its file by date and by the sequence %j',
  async (sequence) => {
    const { items } = await readAll(nyIftaAchAck, lines(changed(ack, { only: { 11: sequence } })));
    expect(items[0].confirms).toEqual({
      ...{ format: 'ny-ifta', createdOn: '2026-08-31', sequence: 1, isReceived: true },
      ...{ entryCount: 1, receivedDate: '2026-08-31', receivedTime: '21:05:09' },
    });
  },
);
