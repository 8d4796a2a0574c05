import {
  Findings,
  firstLines,
  inspectNacha,
  isFileHeader,
  nachaRules,
  readNachaLines,
  type RuleLevels,
} from '@fisc/formats';
import { answerWarnings } from '../ach/answers.js';
import { documentOf } from '../ach/items.js';
import { achBasics, readAch } from '../ach/program.js';
import type { Program } from '../program.js';
import { ruleLevels } from '../settings/rule-levels.js';
import { settingsOf } from '../settings/schema.js';
import { sample } from './sample.js';

const settings = settingsOf<{ levels: RuleLevels }>({ levels: {} }, (zod) => ({
  levels: ruleLevels(zod, nachaRules),
}));

export const nacha: Program = {
  id: 'nacha',
  name: 'NACHA file',
  description: 'Any ACH file, read and balanced. Only its returns and change notices are acted on.',
  taxTypes: [],
  settings,
  recognises: async (source) => (await firstLines(readNachaLines(source), 1)).some(isFileHeader),
  read(source, context) {
    const findings = new Findings(settings.parse(context.settings).levels);
    return readAch(source, context, {
      findings,
      check: (entry) => entry,
      toItem: documentOf,
      answerRules: answerWarnings,
    });
  },
  inspect: inspectNacha,
  ...achBasics,
  sample,
};
