import type { x12 } from '@fisc/formats';
import type { Registration } from '../items.js';
import type { SampleOptions } from '../program.js';
import { Random } from '../samples/random.js';
import { sampleTaxpayer } from '../samples/taxpayers.js';
import { sampleInterchange, type SampleEnvelope } from '../x12/index.js';
import { ifta } from './filing.js';
import { comptroller, productionCode, taxAuthority, taxCode } from './guide.js';

const quarters = ['20260101-20260331', '20260401-20260630', '20260701-20260930'];
const cities = ['Abilene', 'Austin', 'Laredo', 'Lubbock', 'Tyler', 'Waco'];

export function* sampleCarriers({ count }: SampleOptions): Generator<Registration> {
  for (let index = 0; index < count; index++) {
    const { name, tin } = sampleTaxpayer(index);
    yield {
      ...{ accountNumber: `${32_000_000_000 + index}`, name, tin },
      ...{ taxType: ifta.slug, filingFrequency: 'quarterly', address: null, status: null },
    };
  }
}

/** None has a payment, whose settlement date would go stale. */
function* filings(options: SampleOptions): Generator<x12.SetToWrite> {
  const random = new Random(options.seed);
  const quarter = quarters[(options.seed + 1) % quarters.length];
  for (const { accountNumber, name } of sampleCarriers(options)) {
    const taxpayer = [null, null, null, '49', accountNumber, null, null];
    const segments: x12.SegmentValues[] = [
      ['BTI', 'T6', taxCode, '47', taxAuthority, '20261015', ...taxpayer, '00'],
      ['DTM', '683', null, null, null, 'RD8', quarter],
      ['TIA', '5824', null, random.below(5) === 0 ? 'Y' : 'N'],
      ['TIA', '4164', null, 'X'],
      ['N1', 'TP', name],
      ['N3', `${100 + random.below(9000)} Depot Road`],
      ['N4', random.pick(cities), 'TX', '78700'],
      ['PER', 'CN', 'Tax Desk', 'TE', '5125550100'],
    ];
    yield { id: '813', segments };
  }
}

export function sampleFilings(options: SampleOptions): Iterable<string> {
  const envelope: SampleEnvelope = {
    delimiters: { element: '~', component: '^', repetition: null, terminator: '\n', lineEnd: '' },
    authorization: ['03', productionCode],
    sender: ['ZZ', '32000000000'],
    receiver: ['ZZ', comptroller],
    version: '00401',
    functionalId: 'TF',
  };
  return sampleInterchange(envelope, options.seed, filings(options));
}
