import { fuelSettingParts, productCodeType } from '../fuel/index.js';
import { declareSettings } from '../settings/declared.js';
import { choiceOf, codeLike, valueTypes } from '../settings/value-types.js';
import { terminalSettingParts } from '../tax-813/index.js';
import { reports } from './codes.js';

const { rates } = fuelSettingParts;
const name = { label: 'Name', type: valueTypes.words, isOptional: true } as const;

export const scheduleCodeType = rates.columns.schedule.type;
export const localityCodeType = codeLike(/^\d{5}$/, 'a locality code of five digits, as in 51510');

export const settings = declareSettings({
  ...fuelSettingParts,
  rates: {
    ...rates,
    help: `${rates.help} The forms are SDR, WHR, and SUM with its license type, as in SUM-DS. Only a row that names WHR bears on the wholesale tax.`,
  },
  priceRates: {
    label: 'Wholesale tax on the sale price',
    help: "A percentage of a wholesale schedule's sale prices, for sales on or after a day. A row for a locality outranks one for none. It adds to any rate by the gallon.",
    // prettier-ignore
    columns: {
      from:     { label: 'From',     type: valueTypes.date },
      schedule: { label: 'Schedule', type: scheduleCodeType },
      locality: { label: 'Locality', type: localityCodeType, isOptional: true },
      percent:  { label: 'Percent',  type: valueTypes.percent },
    },
    key: ['from', 'schedule', 'locality'],
    initial: [],
  },
  schedules: {
    label: 'Schedules',
    help: 'The schedules that may be filed. A row that names a report is for that one alone. While the list is empty, any well-formed code is taken.',
    // prettier-ignore
    columns: {
      code:      { label: 'Code',      type: scheduleCodeType },
      report:    { label: 'Report',    type: choiceOf(...Object.keys(reports)), isOptional: true },
      name:      { label: 'Name',      type: valueTypes.words },
      direction: { label: 'Direction', type: choiceOf('receipt', 'disbursement', 'delivery', 'diversion') },
    },
    key: ['code', 'report'],
    initial: [],
  },
  products: {
    label: 'Products',
    help: 'The products that may be reported. While the list is empty, any well-formed code is taken.',
    columns: { code: { label: 'Code', type: productCodeType }, name },
    key: ['code'],
    initial: [],
  },
  ...terminalSettingParts,
  localities: {
    label: 'Localities',
    help: 'The localities of the wholesale tax. While the list is empty, any five digits are taken.',
    columns: { code: { label: 'Code', type: localityCodeType }, name },
    key: ['code'],
    initial: [],
  },
});

export type VirginiaSettings = ReturnType<typeof settings.parse>;
