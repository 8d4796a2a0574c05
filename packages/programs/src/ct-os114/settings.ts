import { declareSettings } from '../settings/declared.js';
import { valueTypes } from '../settings/value-types.js';

export const settings = declareSettings({
  rates: {
    label: 'Tax rates',
    help: 'The tax as a percentage of line 9, for periods that end on or after a date. A period with no rate is not checked.',
    columns: {
      from: { label: 'From', type: valueTypes.date },
      percent: { label: 'Percent', type: valueTypes.percent },
    },
    key: ['from'],
    initial: [],
  },
});

export type Os114Settings = ReturnType<typeof settings.parse>;
