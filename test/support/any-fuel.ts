import { text } from 'node:stream/consumers';
import { fuelDestination, FuelReport } from '../../packages/programs/src/fuel/index.js';

const settings = { taxedGallons: 'billed', rates: [] };
const withGallons = (key, value) => (key.endsWith('Gallons') ? BigInt(value * 100) : value);

/** A program that reads a JSON list of the reports of any state. */
export const anyFuel = {
  id: 'any-fuel',
  taxTypes: [],
  recognises: () => false,
  async *read(source) {
    const identity = await text(source());
    for (const [index, given] of JSON.parse(identity, withGallons).entries()) {
      const { license, tin = '071000000', filing = 'original', tax, loads = [], ...more } = given;
      const heading = { line: index + 1, periodEnd: '2026-07-31', ...more };
      const report = new FuelReport(heading, settings);
      const parts = loads.map((load) => report.add({ line: heading.line, ...load }));
      const { declared, part } = report.close({ filing, statedTax: tax && BigInt(tax) });
      const item = {
        ...{ kind: 'return', line: heading.line, lastLine: heading.line, outcome: 'accepted' },
        ...fuelDestination({ license, tin, code: null, periodEnd: heading.periodEnd }),
        ...{ submittedDate: null, return: declared },
      };
      yield { items: [item], findings: [], parts: [...parts, part] };
    }
    return { rejected: false, totals: {}, identity };
  },
};
