import { fuelSettingParts, productCodeType } from '../fuel/index.js';
import { declareSettings } from '../settings/declared.js';
import { choiceOf, codeLike } from '../settings/value-types.js';
import { terminalSettingParts } from '../tax-813/index.js';

const { rates } = fuelSettingParts;
const supplierForm = { label: 'Form', type: choiceOf('MF-360', 'SF-900') };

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
  ...terminalSettingParts,
});

export type IndianaSettings = ReturnType<typeof settings.parse>;
