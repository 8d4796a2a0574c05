import type { FuelRole } from '../return-parts.js';

export type ReportCode = 'TOR' | 'SDR' | 'CCR' | 'SUM' | 'WHR';

// prettier-ignore
export const reports: Readonly<Record<ReportCode, { name: string; role: FuelRole }>> = {
  TOR: { role: 'terminal', name: 'Terminal operator report' },
  SDR: { role: 'supplier', name: 'Supplier return' },
  CCR: { role: 'carrier',  name: 'Common carrier return' },
  SUM: { role: 'other',    name: 'Return of another license type' },
  WHR: { role: 'other',    name: 'Wholesale sales tax return' },
};

export interface LicenseType {
  readonly report: ReportCode;
  readonly name: string;
}

/** By BTI02. */
// prettier-ignore
export const licenseTypes: ReadonlyMap<string, LicenseType> = new Map([
  ['AC', { report: 'SUM', name: 'Aviation consumer' }],
  ['BA', { report: 'SUM', name: 'Alternative fuel bulk user' }],
  ['BI', { report: 'SUM', name: 'Bonded importer' }],
  ['BL', { report: 'SUM', name: 'Blender' }],
  ['BT', { report: 'SUM', name: 'Tax and tank fee assessment' }],
  ['CA', { report: 'CCR', name: 'Carrier' }],
  ['DS', { report: 'SUM', name: 'Distributor' }],
  ['ES', { report: 'SDR', name: 'Elective supplier' }],
  ['FA', { report: 'SUM', name: 'Fuel alcohol provider' }],
  ['OI', { report: 'SUM', name: 'Occasional importer' }],
  ['PA', { report: 'SUM', name: 'Alternative fuel provider' }],
  ['PS', { report: 'SDR', name: 'Permissive supplier' }],
  ['RA', { report: 'SUM', name: 'Alternative fuel retailer' }],
  ['SP', { report: 'SDR', name: 'Supplier' }],
  ['TO', { report: 'TOR', name: 'Terminal operator' }],
  ['TR', { report: 'CCR', name: 'Motor fuel transporter' }],
  ['WH', { report: 'WHR', name: 'Wholesale sales tax' }],
]);

/** One business may hold several of the licenses that file a SUM, and files one for each. */
export function formOf(code: string, { report }: LicenseType): string {
  return report === 'SUM' ? `${report}-${code}` : report;
}

export const modeCodes: readonly string[] = ['J', 'R', 'B', 'S', 'PL', 'BA', 'ST', 'RT'];

export const statesByCountry: Readonly<Record<string, string>> = {
  'United States':
    'AK AL AR AZ CA CO CT DC DE FL GA HI IA ID IL IN KS KY LA MA MD ME MI MN MO MS MT NC ND NE NH NJ NM NV NY OH OK OR PA RI SC SD TN TX UT VA VT WA WI WV WY',
  'Territories and freely associated states': 'AS FM GU MH MP PR PW VI',
  Canada: 'AB BC MB NB NF NS NT NU ON PE QC SK YT',
  Mexico:
    'AG BC BS CH CL CM CO CS DF DG GR GT HG JA MI MO MX NA NL OA PU QR QT SI SL SO TB TL TM VE YU ZA',
  'Any other': 'ZZ',
};
