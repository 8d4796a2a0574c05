/** The made-up bank and company that originate the files that Fisc writes for tests and samples. */
export const madeUpSender = {
  origin: ' 999999992',
  originName: 'SAMPLE BANK',
  bank: '99999999',
  companyName: 'SAMPLE PAYROLL',
  companyId: '1079000000',
} as const;
