export const taxTypeCodes = ['CU', 'ST', 'SU', 'RT', 'LL'];

// prettier-ignore
export const rateTypeCodes = [
  'Auto', 'Vend', 'Farm', 'WDFee', 'Gener', 'Linen', 'Mach', 'RmFEE', 'Amuse', 'Rest', 'Alcoh', 'Mine',
];

export const administratorCodes = ['CROCK', 'RDS', 'SELF', 'STACS'];

export const eftFlags = {
  E: 'ACH debit',
  V: 'ACH credit',
  F: 'International payment that is no debit',
  Z: 'No tax due',
};

export const filingMethods = {
  0: 'Regular filing',
  1: 'DWI upload',
  2: 'Bulk filing through DWI',
  3: 'Filing by a third party',
  4: 'DWI upload by a third party',
  5: 'Bulk filing',
};
