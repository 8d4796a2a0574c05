import { programFromConvention } from '../txp/program.js';

export const nvUiTxp = programFromConvention({
  id: 'nv-ui-txp',
  name: 'Nevada unemployment ACH credit',
  description: "Unemployment insurance payments, as CCD+ with Nevada's own TXP addenda.",
  // prettier-ignore
  elements: [
    { holds: 'taxpayer-id' },                  //  8 to 16
    { holds: 'fein' },                         // 18 to 26
    { holds: 'amount', width: 10 },            // 28 to 37
    { holds: 'fixed',  text: 'NVUICR' },       // 39 to 44
    { holds: 'unread', text: '000000' },       // 46 to 51
    { holds: 'unread', text: '000000' },       // 53 to 58
    { holds: 'unread', text: ' '.repeat(22) }, // 60 to 81
    { holds: 'unread', text: '' },             // a last separator, before the terminator
  ],
  taxpayerId: { label: 'Nevada employer account number', mask: '#########', zeroFilled: true },
  taxTypeCodes: [{ code: 'NVUI', name: 'Unemployment insurance', taxType: 'unemployment' }],
  amountTypes: [{ code: 'T', label: 'Tax, penalty and interest' }],
  bankAccounts: { main: null },
  entryId: { zeroFilled: true, mustMatch: true },
  entryMark: 'NV',
  batchDescription: 'NV UITX CR',
  creditsOnly: true,
  pennyTestLimit: 100,
  levels: {
    'txp.entry-class': 'error',
    'txp.description': 'error',
    'txp.service-class': 'error',
    'txp.fein': 'error',
  },
});
