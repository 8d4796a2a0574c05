import { writeTobaccoFile } from '../../packages/programs/src/il-tobacco/writer.js';

export const distributor =
  'account_number,name,tin,tax_type,filing_frequency\n55501234,Prairie Leaf,431234567,tobacco,monthly\n';

const invoice = (schedule, invoiceNumber, price) => ({
  ...{ schedule, invoiceNumber, price, invoiceDate: '2026-10-12' },
  ...{ name: 'RIVER SMOKES', street: '1 MILL RD', fein: '429876543' },
  ...(schedule === 'TP-11'
    ? { city: 'DAVENPORT', state: 'IA', zip: '52801' }
    : { city: 'PEORIA', state: 'IL', zip: '61602' }),
});

/** October's return, with $180.00 of tax at 18% on $1,000.00, and three invoices. */
export function tobaccoReturn(more = {}) {
  return {
    ...{ accountId: '55501234', period: '2026-10-31', name: 'PRAIRIE LEAF' },
    ...{ license: 'TP01234', signature: 'QZ7K42', taxBase: 1000_00n, percent: '18' },
    invoices: () => [
      invoice('TP-11', 'A1', 10_00n),
      invoice('TP-11', 'A2', 20_50n),
      invoice('TP-12', 'B1', 7_00n),
    ],
    ...more,
  };
}

export function tobaccoFile(...returns) {
  return [...writeTobaccoFile({ transmitterId: 'TST01', returns })].join('');
}
