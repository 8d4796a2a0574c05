import {
  Findings,
  firstLines,
  inspectNacha,
  isFileHeader,
  lastLineOf,
  nachaRules,
  readNachaLines,
  type Entry,
  type RuleLevels,
} from '@fisc/formats';
import { achBasics, readAch } from '../ach/program.js';
import type { DocumentItem } from '../items.js';
import type { Program } from '../program.js';
import { ruleLevels } from '../settings/rule-levels.js';
import { settingsOf } from '../settings/schema.js';
import { sample } from './sample.js';

const settings = settingsOf<{ levels: RuleLevels }>({ levels: {} }, (zod) => ({
  levels: ruleLevels(zod, nachaRules),
}));

function toItem(entry: Entry): DocumentItem {
  const { line, amount } = entry;
  return {
    kind: 'document',
    line: line.number,
    lastLine: lastLineOf(entry),
    outcome: 'accepted',
    amount,
  };
}

export const nacha: Program = {
  id: 'nacha',
  name: 'NACHA file',
  description: 'Any ACH file, read and balanced. Nothing posts.',
  taxTypes: [],
  settings,
  recognises: async (source) => (await firstLines(readNachaLines(source), 1)).some(isFileHeader),
  read(source, context) {
    const findings = new Findings(settings.parse(context.settings).levels);
    return readAch(source, context, { findings, check: (entry) => entry, toItem });
  },
  inspect: inspectNacha,
  ...achBasics,
  sample,
};
