import { programFromConvention } from '../txp/program.js';

export const deTxp = programFromConvention({
  id: 'de-txp',
  name: 'Delaware ACH credit',
  description: 'Gross receipts tax payments, as CCD+ with TXP addenda.',
  taxpayerId: {
    label: 'taxpayer ID (1, the FEIN and a suffix, usually 001)',
    mask: '1############',
    isTin: true,
    tinStartsAt: 2,
  },
  // No code for it is printed: the agency adds its own in the settings.
  taxTypes: [{ slug: 'gross-receipts', name: 'Gross receipts' }],
  taxTypeCodes: [
    { code: '15301', name: 'Utility tax', taxType: 'utility' },
    { code: '07332', name: 'Tobacco products tax', taxType: 'tobacco' },
  ],
  bankAccounts: { main: { routing: '021409169', account: '953000' } },
  pennyTestLimit: 1,
});
