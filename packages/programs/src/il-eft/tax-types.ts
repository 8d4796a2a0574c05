import type { TaxTypeDefinition } from '../program.js';
import type { SettingRow } from '../settings/declared.js';

export type TaxCode = SettingRow<'code' | 'form' | 'taxType' | 'paymentType' | 'isUsual'>;

const names = {
  withholding: 'Withholding',
  'individual-income': 'Individual Income',
  corporate: 'Corporate',
  partnership: 'Partnership',
  fiduciary: 'Fiduciary Income',
  sales: 'Sales',
  'vehicle-use': 'Vehicle Use',
  'automobile-renting': 'Automobile Renting',
  'motor-fuel': 'Motor Fuel',
  liquor: 'Liquor',
  cigarette: 'Cigarette',
  tobacco: 'Tobacco',
  hotel: 'Hotel',
  'soft-drink': 'Soft Drink',
  amusement: 'Amusement Device',
  gas: 'Gas',
  electricity: 'Electricity',
  telecommunications: 'Telecommunications',
  'invested-capital': 'Invested Capital',
  'payment-agreement': 'Payment Agreement',
  'rental-housing': 'Rental Housing Surcharge',
  'real-estate-transfer': 'Real Estate Transfer',
};

export const taxTypes: readonly TaxTypeDefinition[] = Object.entries(names).map(([slug, name]) => ({
  slug,
  name,
}));

type Row = readonly [string, string, keyof typeof names, 'return' | 'estimated', 'usual'?];

/** The codes and forms are the guide's. The rest is ours. */
// prettier-ignore
const rows: readonly Row[] = [
  ['01103', 'W-3',                       'withholding',          'return'],
  ['0112',  '501',                       'withholding',          'return',    'usual'],
  ['01141', '941',                       'withholding',          'return'],
  ['01166', 'UI-WIT',                    'withholding',          'return'],
  ['012',   '1040-ES',                   'individual-income',    'estimated'],
  ['01301', 'IL-1040',                   'individual-income',    'return',    'usual'],
  ['014',   '505-I',                     'individual-income',    'estimated'],
  ['02020', '1120',                      'corporate',            'return',    'usual'],
  ['02023', '1023-C',                    'partnership',          'return'],
  ['02030', '1120-ST',                   'corporate',            'return'],
  ['02041', '1041',                      'fiduciary',            'return'],
  ['02065', '1065',                      'partnership',          'return',    'usual'],
  ['02090', '990-T',                     'corporate',            'return'],
  ['021',   '1120-ES',                   'corporate',            'estimated'],
  ['0231',  '505-B',                     'corporate',            'estimated'],
  ['0411',  'ST-1 and ST-2',             'sales',                'return',    'usual'],
  ['0412',  'RR-3',                      'sales',                'estimated'],
  ['0413',  'ST-1-X',                    'sales',                'return'],
  ['0421',  'PST-1',                     'sales',                'return'],
  ['0422',  'PST-3',                     'sales',                'estimated'],
  ['04230', 'ST-4',                      'sales',                'return'],
  ['045',   'ST-44',                     'sales',                'return'],
  ['047',   'ST-556',                    'sales',                'return'],
  ['04707', 'RVT-7',                     'vehicle-use',          'return'],
  ['04710', 'RUT-25',                    'vehicle-use',          'return',    'usual'],
  ['04720', 'RUT-50',                    'vehicle-use',          'return'],
  ['04730', 'ART',                       'automobile-renting',   'return'],
  ['056',   'CMFT',                      'motor-fuel',           'return'],
  ['05820', 'IFTA',                      'motor-fuel',           'return',    'usual'],
  ['05910', 'IDR-277',                   'motor-fuel',           'return'],
  ['06010', 'RL-26',                     'liquor',               'return',    'usual'],
  ['06020', 'RL-26-A',                   'liquor',               'return'],
  ['06030', 'RL-26-W',                   'liquor',               'return'],
  ['07210', 'RC-1-A, in state',          'cigarette',            'return',    'usual'],
  ['07220', 'RC-1-A, out of state',      'cigarette',            'return'],
  ['073',   'TP-1',                      'tobacco',              'return'],
  ['074',   'RHM-1',                     'hotel',                'return'],
  ['076',   'ST-14',                     'soft-drink',           'return'],
  ['077',   'RCOA-1',                    'amusement',            'return'],
  ['15011', 'RG-1',                      'gas',                  'return',    'usual'],
  ['15012', 'RPU-50, gas',               'gas',                  'estimated'],
  ['15014', 'RG-6',                      'gas',                  'return'],
  ['15021', 'RPU-13',                    'electricity',          'return',    'usual'],
  ['15022', 'RPU-50, electricity',       'electricity',          'estimated'],
  ['15024', 'RPU-6',                     'electricity',          'return'],
  ['15031', 'RT-2',                      'telecommunications',   'return',    'usual'],
  ['15032', 'RPU-50, telecommunications', 'telecommunications',  'estimated'],
  ['15041', 'ICT-4',                     'invested-capital',     'return',    'usual'],
  ['15042', 'ICT-1',                     'invested-capital',     'estimated'],
  ['15051', 'RT-10',                     'telecommunications',   'return'],
  ['200',   'Payment agreement',         'payment-agreement',    'return',    'usual'],
  ['21102', 'Rental housing surcharge',  'rental-housing',       'return'],
  ['21202', 'RLG-14',                    'real-estate-transfer', 'return'],
  ['21313', 'Payment agreement, GenTax', 'payment-agreement',    'return'],
];

export const defaultTaxCodes: readonly TaxCode[] = rows.map(
  ([code, form, taxType, paymentType, usual]) => ({
    ...{ code, form, taxType, paymentType },
    isUsual: usual ? 'yes' : 'no',
  }),
);

export type TaxCodeFinder = (written: string | null) => TaxCode | undefined;

/** A code that has lost its leading zero to a spreadsheet is found, unless it could be another. */
export function taxCodeFinder(table: readonly TaxCode[]): TaxCodeFinder {
  const known = new Map<string | null, TaxCode | undefined>();
  for (const row of table) {
    const bare = row.code.replace(/^0+/, '');
    known.set(bare, known.has(bare) ? undefined : row);
  }
  for (const row of table) known.set(row.code, row);
  return (written) => known.get(written);
}
