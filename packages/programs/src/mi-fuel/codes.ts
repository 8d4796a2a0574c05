import { productGroup, type FuelSchedule } from '../fuel/index.js';

export const taxTypes = {
  SU: { form: '3978', name: 'Supplier', role: 'supplier' },
  PS: { form: '3978', name: 'Permissive supplier', role: 'supplier' },
  TO: { form: '3716', name: 'Terminal operator', role: 'terminal' },
} as const;

export type TaxTypeCode = keyof typeof taxTypes;

/** Products by their rollup codes. */
export interface ProductLimit {
  readonly name: string;
  readonly groups: readonly string[];
}

const aviation = { name: 'aviation fuel', groups: ['125', '130'] };
const dyedDiesel = { name: 'dyed diesel', groups: ['228', '171', '072'] };
const gasoline = { name: 'gasoline', groups: ['061', '065', '071', '122', '123', '124'] };
const gasolineOrDiesel = {
  name: 'gasoline and diesel',
  groups: [...gasoline.groups, ...dyedDiesel.groups, '142', '160', '170'],
};

export function isWithin({ groups }: ProductLimit, product: string): boolean {
  return groups.includes(productGroup(product));
}

export interface Schedule extends FuelSchedule {
  readonly isExport?: boolean;
  readonly only?: ProductLimit;
}

// prettier-ignore
export const supplierSchedules: Readonly<Record<string, Schedule>> = {
  '1':   { direction: 'receipt',      name: 'Received, Michigan tax paid' },
  '2C':  { direction: 'receipt',      name: 'Imported from abroad' },
  '2X':  { direction: 'receipt',      name: 'Received on exchange' },
  '3':   { direction: 'receipt',      name: 'Imported from another state' },
  '5':   { direction: 'disbursement', name: 'Taxable sales, removals and imports' },
  '5C':  { direction: 'disbursement', name: 'Sold to aviation registrants for resale', only: aviation },
  '5F':  { direction: 'disbursement', name: 'Dyed diesel put to taxable use',          only: dyedDiesel },
  '6F':  { direction: 'disbursement', name: 'Dyed diesel removed',                     only: dyedDiesel },
  '6P':  { direction: 'disbursement', name: 'Sold to suppliers for immediate export',  isExport: true },
  '6X':  { direction: 'disbursement', name: 'Delivered on exchange' },
  '7A':  { direction: 'disbursement', name: "Exported, with the other state's tax",    isExport: true },
  '7B':  { direction: 'disbursement', name: 'Taxable sales for export',                isExport: true },
  '8':   { direction: 'disbursement', name: 'Delivered to the US government' },
  '9':   { direction: 'disbursement', name: 'Delivered to state and local government', only: gasolineOrDiesel },
  '10B': { direction: 'disbursement', name: 'Foreign trade zone aviation fuel',        only: aviation },
  '10F': { direction: 'disbursement', name: 'Delivered to tax-free terminal storage' },
  '10G': { direction: 'disbursement', name: 'Delivered to nonprofit schools' },
  '10M': { direction: 'disbursement', name: 'Sold to feedstock users',                 only: gasoline },
  '11A': { direction: 'diversion',    name: 'Diverted to Michigan',                    restates: true },
  '11B': { direction: 'diversion',    name: 'Diverted from Michigan',                  restates: true },
  '13C': { direction: 'disbursement', name: 'Card sales to the US government',         restates: true },
  '13F': { direction: 'disbursement', name: 'Tax deemed uncollectible',                restates: true },
  '13H': { direction: 'disbursement', name: 'Card sales to state and local government', restates: true },
};

// prettier-ignore
export const terminalSchedules: Readonly<Record<string, Schedule>> = {
  '2A': { direction: 'receipt',      name: 'Terminal receipts' },
  '4A': { direction: 'disbursement', name: 'Terminal disbursements' },
};

/** A line of a form that no schedule gives. */
export interface TiaValue {
  readonly role: 'supplier' | 'terminal';
  /** Its TFS02 code, TIA code and TIA subcode. */
  readonly codes: readonly [string, string, string];
  readonly line: string;
  readonly label: string;
  readonly unit?: 'gallons';
  /** Whether its dollars add to the tax, or come off it. */
  readonly sign?: bigint;
  readonly only?: ProductLimit;
}

/** The guide's sample file has it, and its table does not. */
export const unexplainedTia: TiaValue = {
  role: 'supplier',
  codes: ['S04A', '5003', ''],
  line: 'S04A',
  label: 'Amount reported under S04A',
};

// prettier-ignore
export const tiaValues: readonly TiaValue[] = [
  { role: 'supplier', codes: ['S03A', '5003', ''], line: '19', label: 'Credit for interstate flights',  sign: -1n, only: aviation },
  { role: 'supplier', codes: ['S02A', '5003', ''], line: '21', label: 'Uncollectible tax recovered',    sign: 1n },
  { role: 'supplier', codes: ['S03A', '5006', ''], line: '47', label: 'Own nontaxable use',  unit: 'gallons', only: gasolineOrDiesel },
  { role: 'terminal', codes: ['', '5002', 'BI'],   line: '10', label: 'Beginning inventory', unit: 'gallons' },
  { role: 'terminal', codes: ['', '5002', 'EI'],   line: '15', label: 'Ending inventory',    unit: 'gallons' },
];

export const modes = ['J_', 'R_', 'B_', 'S_', 'PL', 'GS', 'BA', 'ST', 'RT'] as const;

export const states = {
  'United States':
    'AK AL AR AZ CA CO CT DC DE FL GA HI IA ID IL IN KS KY LA MA MD ME MI MN MO MS MT NC ND NE ' +
    'NH NJ NM NV NY OH OK OR PA RI SC SD TN TX UT VA VT WA WI WV WY',
  Canada: 'AB BC MB NB NF NS NT NU ON PE QC SK YT',
  Mexico:
    'AG BJ BS CH CI CL CP CU DF DG EM GJ GR HG JA MH MR NA NL OA PU QA QR SI SL SO TA TL TM VZ YC ZT',
};
