import type { FilingFrequency } from '../items.js';

export const localTaxTypes = {
  ST: 'Sales',
  SU: 'Sellers use',
  CU: 'Consumers use',
  RT: 'Rental',
  LL: 'Lodgings',
};

export const localRateTypes = {
  AUTO: 'Automotive',
  FARM: 'Farm',
  GENER: 'General',
  MACH: 'Manufacturing machine',
  VEND: 'Vending',
  WDFEE: 'Withdrawal fee or surcharge',
  LINEN: 'Linen and garment',
  RMFEE: 'Room fee',
};

export type LocalTaxType = keyof typeof localTaxTypes;
export type LocalRateType = keyof typeof localRateTypes;

/** The rate types that are dollars for each vehicle or room night, and the taxes that have them. */
export const feeTaxTypes: Partial<Record<string, readonly LocalTaxType[]>> = {
  WDFEE: ['ST', 'LL'],
  RMFEE: ['LL'],
};

// prettier-ignore
export const frequencies = {
  M: { name: 'Monthly',      months:  1, frequency: 'monthly' },
  Q: { name: 'Quarterly',    months:  3, frequency: 'quarterly' },
  A: { name: 'Annual',       months: 12, frequency: 'annual' },
  W: { name: '13 periods',   months:  1, frequency: 'thirteen-period' },
} as const satisfies Record<string, { name: string; months: number; frequency: FilingFrequency }>;

export type FrequencyCode = keyof typeof frequencies;
