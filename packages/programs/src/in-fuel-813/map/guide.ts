import { x12 } from '@fisc/formats';
import { headerMap } from './header.js';
import { reportsMap } from './reports.js';
import { schedulesMap } from './schedules.js';

const { defineGuide, element } = x12;

/** The department's DUNS number, and that of its motor fuel section. */
export const [department, fuelSection] = ['824799308', '824799308050'];

export const guide = defineGuide(() => ({
  set: '813',
  functionalId: 'TF',
  name: 'Indiana motor fuel filing',
  // prettier-ignore
  envelope: {
    ISA: {
      5:  element('M', 'Sender qualifier',     { '32': 'FEIN' }),
      7:  element('M', 'Receiver qualifier',   { '01': 'DUNS number' }),
      8:  element('M', 'Interchange receiver', { [department]: 'Indiana Department of Revenue' }),
      12: element('M', 'Version',              { '00403': 'Version 4030' }),
    },
    GS: {
      3:  element('M', 'Group receiver',       { [fuelSection]: 'Motor fuel section' }),
      8:  element('M', 'Version',              { '004030': 'Version 4030' }),
    },
  },
  map: [...headerMap(), ...reportsMap(), ...schedulesMap()],
}));
