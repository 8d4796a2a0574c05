import { times } from '@fisc/formats';
import type { SampleOptions } from '../program.js';
import { Random } from '../samples/random.js';
import { sampleTaxpayer } from '../samples/taxpayers.js';
import { writeOneSpot, type OneSpotKind } from './writer.js';

const locality = '9901';

export function* sampleExport(
  kind: OneSpotKind,
  { count, seed }: SampleOptions,
): Generator<string> {
  const random = new Random(seed);
  let total = 0n;
  for (let index = 0; index < count; index++) {
    const { name } = sampleTaxpayer(index);
    const gross = random.cents(2_000_000);
    const tax = times(gross, '3', 100n);
    const amount = kind === 'debits' ? -tax : tax;
    const shared = {
      ...{ locality, amount, taxType: 'ST', rateType: 'Gener', period: '01092026' },
      filedAt: '10/13/2026 09:30',
      accountNumber: `R${`${index + 1}`.padStart(9, '0')}`,
      jurisdictionAccount: `${10_000 + index}`,
      returnConfirmation: `B${`${seed + index}`.padStart(10, '0')}`,
      paymentConfirmation: `26286${`${seed + index}`.padStart(10, '0')}`,
    };
    const payer = {
      lastName: name,
      holderName: name,
      routingNumber: '123456780',
      bankAccountLastFour: '4321',
    };
    total += amount;
    if (kind === 'payments') yield writeOneSpot.payment({ ...shared, ...payer });
    else if (kind === 'debits')
      yield writeOneSpot.debit({
        ...shared,
        ...payer,
        commandCode: random.pick(['01', '03', '29']),
      });
    else
      yield writeOneSpot.return({
        ...shared,
        ...{ name, contactName: name, periodEnd: '2026-09-30', settlementDate: '2026-10-20' },
        ...{ gross, deductions: 0n, netTaxable: gross, rate: '3', tax, discount: 0n },
        ...{ filingPenalty: 0n, paymentPenalty: 0n, interest: 0n, policeJurisdiction: 'N' },
        ...{ eftFlag: 'E', filingType: 'B', filingMethod: '5', administrator: 'SELF' },
        ...{ passesFiles: 'Y', passesPayment: 'Y', oneTime: 'N' },
      });
  }
  yield writeOneSpot.trailer(kind, { locality, count, total });
}
