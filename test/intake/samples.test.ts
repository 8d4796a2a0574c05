import { programs, writeAccounts } from '@fisc/programs';
import { ledgerFaults, useOffices } from '../support/ledger.js';

const openOffice = useOffices();
const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === 'error');

test.each(programs.filter(({ sampleAccounts }) => sampleAccounts))(
  'the sample of $id posts in a new agency',
  async (program) => {
    const office = (await openOffice([program.id])).on('2026-12-20');
    const options = { count: Math.min(5, program.sampleLimit), seed: 1 };
    const accounts = await office.send(writeAccounts(program.sampleAccounts(options)));
    expect([accounts.verdict, errorsOf(accounts)]).toEqual(['accepted', []]);

    const report = await office.send(program.sample(options), { program: program.id });
    expect([report.verdict, errorsOf(report)]).toEqual(['accepted', []]);
    expect(report.items).not.toEqual([]);
    expect((await office.acknowledgments())[0]).toMatch(/\S/);
    expect(await ledgerFaults(office.database)).toEqual([]);
  },
);
