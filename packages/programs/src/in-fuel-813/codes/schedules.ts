import type { FuelSchedule } from '../../fuel/index.js';
import type { Form, SupplierForm } from './forms.js';

export interface IndianaSchedule extends FuelSchedule {
  readonly forms: readonly Form[];
}

const [gasoline, special, both]: [Form[], Form[], Form[]] = [
  ['MF-360'],
  ['SF-900'],
  ['MF-360', 'SF-900'],
];

export const diversions = '11';
export const keroseneSales = '8K';

// prettier-ignore
export const schedules: Readonly<Record<string, IndianaSchedule>> = {
  '1':   { forms: special,    direction: 'receipt',      name: 'Received into terminal storage, tax paid' },
  '1A':  { forms: gasoline,   direction: 'receipt',      name: 'Received, tax paid' },
  '2':   { forms: gasoline,   direction: 'receipt',      name: 'Received from distributors, tax unpaid' },
  '2E':  { forms: special,    direction: 'receipt',      name: 'Received for export' },
  '2K':  { forms: both,       direction: 'receipt',      name: 'Nontaxable fuel put to a taxable use' },
  '2X':  { forms: gasoline,   direction: 'receipt',      name: 'Received on exchange' },
  '3':   { forms: both,       direction: 'receipt',      name: 'Imported by truck, barge or rail, tax unpaid' },
  '4':   { forms: gasoline,   direction: 'receipt',      name: 'Imported into own storage' },
  '5':   { forms: both,       direction: 'disbursement', name: 'Delivered, tax collected' },
  '6':   { forms: special,    direction: 'disbursement', name: 'Delivered in bulk to suppliers, tax not collected' },
  '6D':  { forms: gasoline,   direction: 'disbursement', name: 'Sold to distributors, tax not collected' },
  '6X':  { forms: both,       direction: 'disbursement', name: 'Disbursed on exchange' },
  '7':   { forms: both,       direction: 'disbursement', name: 'Exported' },
  '7A':  { forms: special,    direction: 'disbursement', name: 'Sold to unlicensed exporters' },
  '7B':  { forms: special,    direction: 'disbursement', name: 'Sold to licensed exporters' },
  '8':   { forms: both,       direction: 'disbursement', name: 'Sold to the US government' },
  '8K':  { forms: special,    direction: 'disbursement', name: 'Kerosene sales, for information', restates: true },
  '10':  { forms: special,    direction: 'disbursement', name: 'Dyed fuel sold exempt' },
  '10A': { forms: gasoline,   direction: 'disbursement', name: 'Delivered to marine fuel dealers' },
  '10B': { forms: gasoline,   direction: 'disbursement', name: 'Delivered to aviation fuel dealers' },
  '11':  { forms: [...both, 'SF-401'], direction: 'diversion', name: 'Diverted', restates: true },
  '14A': { forms: ['SF-401'], direction: 'delivery',     name: 'Carried out of Indiana' },
  '14B': { forms: ['SF-401'], direction: 'delivery',     name: 'Carried into Indiana' },
  '14C': { forms: ['SF-401'], direction: 'delivery',     name: 'Carried within Indiana' },
  '15A': { forms: ['FT-501'], direction: 'receipt',      name: 'Terminal receipts' },
  '15B': { forms: ['FT-501'], direction: 'disbursement', name: 'Terminal disbursements' },
};

/** A line of a form that its schedules cannot give. */
export interface SummaryLine {
  readonly code: string;
  readonly form: SupplierForm;
  readonly unit: 'dollars' | 'gallons';
  readonly isCredit: boolean;
  readonly name: string;
}

// prettier-ignore
export const summaryLines: readonly SummaryLine[] = [
  { code: 'S03A01', form: 'MF-360', unit: 'gallons', isCredit: true,  name: 'Licensed distributor deduction' },
  { code: 'S03A',   form: 'MF-360', unit: 'dollars', isCredit: true,  name: 'Adjustment to gasoline tax' },
  { code: 'S03B',   form: 'MF-360', unit: 'dollars', isCredit: true,  name: 'Adjustment to oil inspection fees' },
  { code: 'S05D',   form: 'MF-360', unit: 'gallons', isCredit: false, name: 'Sold to taxable marinas' },
  { code: 'S03A01', form: 'SF-900', unit: 'dollars', isCredit: true,  name: 'Collection allowance' },
  { code: 'S03A',   form: 'SF-900', unit: 'dollars', isCredit: true,  name: 'Adjustment to special fuel tax' },
  { code: 'S03B',   form: 'SF-900', unit: 'dollars', isCredit: true,  name: 'Adjustment to oil inspection fees' },
];

/** A summary names its form by a product code. */
export const summaryForms: ReadonlyMap<string, SupplierForm> = new Map([
  ['065', 'MF-360'],
  ['160', 'SF-900'],
]);

export const modeCodes = ['J', 'R', 'B', 'S', 'PL', 'GS', 'BA', 'ST', 'CE'];
