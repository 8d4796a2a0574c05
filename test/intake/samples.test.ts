import { findProgram, otherSide, programs, writeAccounts } from '@fisc/programs';
import { ledgerFaults, useOffices } from '../support/ledger.js';

const openOffice = useOffices();
const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === 'error');

/** A sample of corrections needs the sample that it corrects. */
const corrects = {
  'ny-estate-adjustments': 'ny-estate',
  'ny-sales-adjustments': 'ny-sales',
  'ny-sales-recap': 'ny-sales',
};

/** The programs whose samples are sent, in order, for this one's to post. */
function leadingTo(program) {
  const { id, pairing } = program;
  const earlier = corrects[id] ? leadingTo(findProgram(corrects[id])) : [];
  const partner = pairing?.with === 'file' ? [findProgram(otherSide(pairing, id).program)] : [];
  return [...earlier, ...partner, program];
}

test.each(programs.filter(({ sampleAccounts }) => sampleAccounts))(
  'the sample of $id posts in a new agency',
  async (program) => {
    const sent = leadingTo(program);
    const office = (await openOffice(sent.map(({ id }) => id))).on('2026-12-20');
    const options = { count: Math.min(5, program.sampleLimit), seed: 1 };
    const accounts = await office.send(writeAccounts(program.sampleAccounts(options)));
    expect([accounts.verdict, errorsOf(accounts)]).toEqual(['accepted', []]);

    let report;
    for (const each of sent) {
      report = await office.send(each.sample(options), { program: each.id });
      expect([report.verdict, errorsOf(report)]).toEqual(['accepted', []]);
    }
    expect(report.items).not.toEqual([]);
    if (program.pairing?.with === 'file') expect(report.pairing.status).toBe('matched');
    expect((await office.acknowledgments())[0]).toMatch(/\S/);
    expect(await ledgerFaults(office.database)).toEqual([]);
  },
);
