import { x12 } from '@fisc/formats';
import { rules } from '../rules.js';
import { headerMap } from './header.js';
import { reportMap, scheduleMap } from './reports.js';

const { defineGuide, element } = x12;

export const [receiver, groupSender, guideVersion] = ['ETRACS', 'VA062013', '9.0'];

export const guide = defineGuide(() => {
  const system = { [receiver]: "Virginia's fuel tax system" };
  const advised = { rule: rules.envelope };
  return {
    set: '813',
    functionalId: 'TF',
    name: 'Virginia motor fuel filing',
    // prettier-ignore
    envelope: {
      ISA: {
        1:  element('M',     'Authorization qualifier', { '03': 'Additional identification' }, advised),
        5:  element('M',     'Sender qualifier',        { '32': 'FEIN' }),
        7:  element('M',     'Receiver qualifier',      { '01': 'DUNS number' }, advised),
        8:  element('M',     'Interchange receiver',    system),
        12: element('M',     'Version',                 { '00403': 'Version 4030' }),
      },
      GS: {
        2:  element('M',     'Group sender',            { [groupSender]: 'The same for all filers' }, advised),
        3:  element('M',     'Group receiver',          system),
        8:  element('M',     'Version',                 { '004030': 'Version 4030' }),
      },
      ST: {
        3:  element('O 1/5', 'Guide version',           { [guideVersion]: 'This guide' }, advised),
      },
    },
    map: [...headerMap(), reportMap(), scheduleMap()],
  };
});
