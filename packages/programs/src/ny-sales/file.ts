import type { BankFile } from './bank-file/bank-file.js';
import { schedules } from './codes.js';
import { header, trailer } from './records/control.js';
import { payment, returnHeader, voided } from './records/filing.js';
import { fuel, fuelLocality, parking, schedule, st100 } from './records/forms.js';

const details = [returnHeader, voided, payment, st100, schedule, parking, fuel, fuelLocality];

export const dataFile: BankFile = {
  codes: {
    'File header': 'STHDR',
    'Return header': 'STRTN',
    Void: 'STVOD',
    'Generic payment': 'STPAY',
    'ST-100': 'ST100',
    ...Object.fromEntries(Object.entries(schedules).map(([name, { code }]) => [name, code])),
    'ST-100.5-ATT': 'ST15A',
    'ST-100.10': 'ST110',
    'ST-100.10 step 3': 'ST113',
    'File trailer': 'STTRL',
  },
  layouts: () => [header, ...details.map((layout) => layout()), trailer],
  otherwise: schedule,
};
