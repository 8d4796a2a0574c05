import { addDays, rowLimit, type IsoDate } from '@fisc/formats';
import type { Registration } from '../items.js';
import type { SampleOptions } from '../program.js';
import { Random } from '../samples/random.js';
import { sampleTaxpayer, sampleTaxTypes } from '../samples/taxpayers.js';
import { writeIlEft, type IlEftDetail } from './writer.js';

const codes = { withholding: '0112', sales: '0411', corporate: '021' } as const;

/** The header, the trailer and the balance records are rows too. */
export const sampleLimit = rowLimit - 2 - sampleTaxTypes.length;

/** A day has one posting file, so each seed takes another weekday, back from a Friday. */
function depositDateOf(seed: number): IsoDate {
  const back = seed % 997;
  return addDays('2026-12-11', -7 * Math.floor(back / 5) - (back % 5));
}

function* payments(
  { count, seed }: SampleOptions,
  settlementDate: IsoDate,
): Generator<IlEftDetail> {
  const random = new Random(seed);
  const periodEnd = addDays(`${settlementDate.slice(0, 8)}01`, -1);
  for (let first = 0; first < sampleTaxTypes.length; first++) {
    for (let index = first; index < count; index += sampleTaxTypes.length) {
      const { accountNumber: taxpayerId, name, taxType } = sampleTaxpayer(index);
      const [taxCode, amount] = [codes[taxType], random.cents(2_000_000)];
      const serial = `${index + 1}`.padStart(7, '0');
      const payment = {
        ...{ taxCode, amount, settlementDate, taxpayerId, periodEnd, name },
        confirmationNumber: `V${seed}N${serial}`,
        traceNumber: `99999999${serial}`,
      };
      if (random.below(4) === 0) {
        const period = periodEnd.slice(2).replaceAll('-', '');
        yield {
          ...payment,
          method: 'C',
          addenda: `TXP*${taxpayerId}*${taxCode}*${period}*T*${amount}\\`,
        };
      } else {
        const bank = { routingNumber: '123456780', bankAccount: `440${serial}` };
        yield { ...payment, ...bank, method: 'D', accountType: 'C', holderType: 'CCP' };
      }
    }
  }
}

/** A posting file of debits and credits. */
export function sample(options: SampleOptions): Iterable<string> {
  const day = depositDateOf(options.seed);
  const heading = {
    type: 'posting',
    createdOn: day,
    createdAt: '030000',
    vendor: 'CAPITOL TRUST',
  } as const;
  return writeIlEft(heading, payments(options, day));
}

export function* sampleAccounts({ count }: SampleOptions): Generator<Registration> {
  for (let index = 0; index < count; index++) {
    const taxpayer = sampleTaxpayer(index);
    const filingFrequency = taxpayer.taxType === 'corporate' ? 'quarterly' : 'monthly';
    yield { ...taxpayer, filingFrequency, address: null, status: null };
  }
}
