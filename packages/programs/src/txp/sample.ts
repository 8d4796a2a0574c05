import type { SampleOptions } from '../program.js';
import { sampleAmountLimit, sampleEffectiveDate, sampleStamp } from '../samples/ach.js';
import { Random } from '../samples/random.js';
import {
  samplePeriodEnd,
  sampleTaxpayer,
  sampleTaxTypes,
  type SampleTaxpayer,
} from '../samples/taxpayers.js';
import { amountTypesOf, keyOf, type TaxTypeCode } from './convention.js';
import type { Scheme } from './scheme.js';
import { writeTxpFile, type TxpPayment } from './writer.js';

function sampleId({ accountNumber, tin }: SampleTaxpayer, { convention, idMask }: Scheme): string {
  const { isTin, tinStartsAt = 1 } = convention.taxpayerId;
  if (!isTin) return idMask.example(accountNumber);
  const frame = idMask.example('1');
  return frame.slice(0, tinStartsAt - 1) + tin + frame.slice(tinStartsAt + 8);
}

/** Where it can be, each payer is one whom the sample of accounts registers for the tax. */
function payerOf(
  index: number,
  codes: readonly TaxTypeCode[],
): [SampleTaxpayer, readonly TaxTypeCode[]] {
  const { length } = sampleTaxTypes;
  for (let step = 0; step < length; step++) {
    const taxpayer = sampleTaxpayer(index >= step ? index - step : index - step + length);
    const own = codes.filter(({ taxType }) => taxType === taxpayer.taxType);
    if (own.length > 0) return [taxpayer, own];
  }
  return [sampleTaxpayer(index), codes];
}

function* payments(scheme: Scheme, count: number, random: Random): Generator<TxpPayment> {
  const { convention, accountMask } = scheme;
  const codes = [...scheme.codes.values()];
  for (let index = 0; index < count; index++) {
    const [taxpayer, choices] = payerOf(index, codes);
    const code = random.pick(choices);
    const type = amountTypesOf(convention, code).find(({ subtracts }) => !subtracts);
    // A sample's corporations are the ones that file by the quarter.
    const filesAs = convention.period?.ends === 'quarter' ? 'corporate' : code.taxType;
    yield {
      taxpayerId: sampleId(taxpayer, scheme),
      accountNumber: accountMask?.example(String(2_000_000 + index)),
      fein: taxpayer.tin,
      name: taxpayer.name,
      taxTypeCode: code.code,
      periodEnd: samplePeriodEnd(filesAs, random.below(9)),
      amounts: type ? { [keyOf(type)]: random.cents(sampleAmountLimit(count)) } : {},
    };
  }
}

export function sample({ count, seed }: SampleOptions, scheme: Scheme): Iterable<string> {
  const stamp = sampleStamp(seed);
  const effectiveDate = sampleEffectiveDate(stamp);
  return writeTxpFile(
    { ...stamp, effectiveDate, payments: payments(scheme, count, new Random(seed)) },
    scheme,
  );
}
