import type { SettingParts } from '../settings/declared.js';
import { codeLike, valueTypes } from '../settings/value-types.js';
import { terminalPattern } from './fuel-values.js';

/** To be spread into a fuel program's `declareSettings`. */
export const terminalSettingParts = {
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
} as const satisfies SettingParts;
