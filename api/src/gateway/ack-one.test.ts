import { ackOne } from './ack-one.js';

const agency = { name: 'Illinois Department of Revenue', timeZone: 'America/Chicago' };
const sent = { agency, login: '99999', mode: 'TEST', transmitId: 'doc1', size: 97 };

test("the receipt is the guide's example", () => {
  expect(ackOne({ ...sent, receivedAt: new Date('2003-12-09T21:47:19.146Z') })).toBe(
    `Illinois Department of Revenue Acknowledgement One
1. ETIN = 99999
2. TransmissionIDNumber = doc1
3. TransmissionTimeStamp = 12/09/2003 03:47:19 pm
4. FileSize = 97
5. SysFileName = T9999920031209154719146.343
`,
  );
});

test.each([
  ['2003-06-30T13:23:52.754Z', '06/30/2003 08:23:52 am', 'P9999920030630082352754.181'],
  ['2027-01-01T06:00:00.000Z', '01/01/2027 12:00:00 am', 'P9999920270101000000000.001'],
  ['2028-12-31T18:00:00.009Z', '12/31/2028 12:00:00 pm', 'P9999920281231120000009.366'],
])("%s is stamped in the agency's time", (moment, stamp, name) => {
  const receipt = ackOne({ ...sent, mode: 'PRODUCTION', receivedAt: new Date(moment) });
  expect(receipt).toContain(`TimeStamp = ${stamp}\n`);
  expect(receipt).toContain(`SysFileName = ${name}\n`);
});
