import type { FuelRole } from '../../return-parts.js';

/** TFS02 of a report. */
export type ReportCode = 'TOR' | 'SDR' | 'CCR';

export type SupplierForm = 'MF-360' | 'SF-900';

/** A lone SDR with no schedule does not tell which of its two forms it is. */
export const eitherSupplierForm = 'MF-360/SF-900';

export type Form = 'FT-501' | 'SF-401' | SupplierForm | typeof eitherSupplierForm;

// prettier-ignore
export const forms: Readonly<Record<Form, { code: ReportCode; role: FuelRole }>> = {
  'FT-501':        { code: 'TOR', role: 'terminal' },
  'MF-360':        { code: 'SDR', role: 'supplier' },
  'SF-900':        { code: 'SDR', role: 'supplier' },
  'MF-360/SF-900': { code: 'SDR', role: 'supplier' },
  'SF-401':        { code: 'CCR', role: 'carrier' },
};
