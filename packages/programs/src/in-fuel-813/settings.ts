import { fuelSettingParts, productCodeType } from '../fuel/index.js';
import { declareSettings } from '../settings/declared.js';
import { choiceOf, codeLike, valueTypes } from '../settings/value-types.js';

const { rates } = fuelSettingParts;
const supplierForm = { label: 'Form', type: choiceOf('MF-360', 'SF-900') };

export const terminalPattern = /^T\d\d[A-Z\d]{2}\d{4}$/;

export const settings = declareSettings({
  ...fuelSettingParts,
  rates: {
    ...rates,
    help: `${rates.help} A row for S03A01 prices the MF-360's deduction. A return on which no row bears posts as it is declared.`,
    columns: {
      ...rates.columns,
      schedule: {
        label: 'Schedule',
        type: codeLike(/^(\d[A-Z\d]{0,5}|S03A01)$/, 'a schedule code, as in 5, or S03A01'),
      },
    },
  },
  taxedSchedules: {
    label: 'Schedules that are taxed',
    help: "The schedules whose gross gallons make up a supplier's taxed gallons. Until a form has rows here, a difference is only a warning.",
    columns: {
      form: supplierForm,
      schedule: rates.columns.schedule,
      effect: { label: 'Effect', type: choiceOf('adds', 'subtracts') },
    },
    key: ['form', 'schedule'],
    initial: [],
  },
  products: {
    label: 'Changes to the product matrix',
    help: "Products that the guide's matrix lacks, or that now go on the other form.",
    columns: { product: { label: 'Product', type: productCodeType }, form: supplierForm },
    key: ['product'],
    initial: [],
  },
  terminals: {
    label: 'Terminals',
    help: "The IRS's list of terminals, in every state. While it is empty, any well-formed number is taken.",
    columns: {
      number: {
        label: 'Control number',
        type: codeLike(terminalPattern, 'a terminal control number, as in T35IN3202'),
      },
      name: { label: 'Name', type: valueTypes.words, isOptional: true },
    },
    key: ['number'],
    initial: [],
  },
});

export type IndianaSettings = ReturnType<typeof settings.parse>;
