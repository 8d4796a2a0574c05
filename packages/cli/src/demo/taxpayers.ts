import { Random, sampleTaxpayer } from '@fisc/programs';

export interface DemoAccount {
  readonly number: string;
  readonly name: string;
  readonly tin: string;
  readonly taxType: 'withholding' | 'sales' | 'corporate';
  readonly frequency: 'monthly' | 'quarterly' | 'annual';
  readonly address: readonly [street: string, city: string, zip: string];
  /** About what it owes in a period, in cents. */
  readonly usualTax: number;
  readonly paysBy: 'ach' | 'check';
  readonly hasHistory: boolean;
}

const taxpayerCount = 300;
/** Those before it have filed nothing, so that the sample files, which name them, can be posted. */
export const firstWithHistory = 30;
const streets = ['Main St', 'Oak Ave', 'Mill Rd', 'Depot St', 'River Dr', 'Market St'];
const cities = ['Ashford', 'Bellmont', 'Clearwater', 'Dunmore', 'Eastfield'];

function frequencyOf(taxType: DemoAccount['taxType'], index: number): DemoAccount['frequency'] {
  if (index < firstWithHistory) return taxType === 'corporate' ? 'quarterly' : 'monthly';
  if (taxType === 'corporate') return 'annual';
  return taxType === 'sales' && index % 5 === 0 ? 'quarterly' : 'monthly';
}

/** The same taxpayers as in `fisc sample`, so that a sample posts to the demo. Some have two accounts. */
export function demoAccounts(): DemoAccount[] {
  const random = new Random(1);
  return Array.from({ length: taxpayerCount }, (_, index) => {
    const { accountNumber: number, name, tin, taxType } = sampleTaxpayer(index);
    const street = `${1 + random.below(2400)} ${random.pick(streets)}`;
    const address = [street, random.pick(cities), `${63_000 + random.below(2900)}`] as const;
    const taxTypes =
      taxType === 'sales' && index % 2 === 1 ? [taxType, 'withholding' as const] : [taxType];
    return taxTypes.map((type): DemoAccount => ({
      ...{ number, name, tin, address },
      taxType: type,
      frequency: frequencyOf(type, index),
      hasHistory: index >= firstWithHistory,
      usualTax: 20_000 + Number(random.cents(1_500_000)),
      paysBy: type === 'sales' && index % 4 === 0 ? 'check' : 'ach',
    }));
  }).flat();
}

export function demoFilers(): DemoAccount[] {
  return demoAccounts().filter(({ hasHistory }) => hasHistory);
}
