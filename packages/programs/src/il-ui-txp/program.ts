import { programFromConvention } from '../txp/program.js';

export const ilUiTxp = programFromConvention({
  id: 'il-ui-txp',
  name: 'Illinois unemployment ACH credit',
  description: 'Quarterly unemployment insurance contributions, as CCD+ with TXP addenda.',
  elements: [
    { holds: 'taxpayer-id' },
    { holds: 'tax-type' },
    { holds: 'period' },
    { holds: 'amount-type' },
    { holds: 'amount' },
    // The guide numbers it tenth, and prints it sixth.
    { holds: 'verification' },
    { holds: 'unread' },
    { holds: 'unread' },
    { holds: 'unread' },
    { holds: 'verification' },
  ],
  taxpayerId: { label: 'FEIN', mask: '#########', isTin: true },
  taxTypeCodes: [
    { code: 'ILUI', name: 'Unemployment insurance contributions', taxType: 'unemployment' },
  ],
  amountTypes: [{ code: 'U', label: 'Unemployment insurance' }],
  period: { ends: 'quarter' },
  bankAccounts: { main: { routing: '071109338', account: '038954' } },
  entryId: { prefix: 'ILUI', accountNumber: { label: 'Illinois account number', mask: '#######' } },
  pennyTestLimit: 100,
});
