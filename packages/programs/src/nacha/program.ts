import { Findings, inspectNacha, nachaRules } from '@fisc/formats';
import { answerWarnings } from '../ach/answers.js';
import { documentOf } from '../ach/items.js';
import { achBasics, openingLines, readAch } from '../ach/program.js';
import type { Program } from '../program.js';
import { levelSettings } from '../settings/rule-levels.js';
import { settableAmong } from '../settings/rule-words.js';
import { sample } from './sample.js';

const rules = [...nachaRules, ...answerWarnings];
const settings = levelSettings(rules);

export const nacha: Program = {
  id: 'nacha',
  name: 'NACHA file',
  description: 'Any ACH file, read and balanced. Only its returns and change notices are acted on.',
  taxTypes: [],
  postsNothing: true,
  settings,
  rules: settableAmong(rules),
  recognises: async (source) => (await openingLines(source)).length > 0,
  read(source, context) {
    const { levels, senders } = settings.parse(context.settings);
    const findings = new Findings(levels, senders);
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
