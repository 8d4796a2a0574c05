import { entryDetail, Findings, inspectNacha, nachaRules, rule, txpSegments } from '@fisc/formats';
import type { Entry } from '@fisc/formats';
import { answerRules } from '../ach/answers.js';
import { documentOf, reversalOf, suspenseOf } from '../ach/items.js';
import { achBasics, openingLines, readAch } from '../ach/program.js';
import type { IsoDate, Item } from '../items.js';
import type { Program, Source } from '../program.js';
import { levelSettings } from '../settings/rule-levels.js';
import { settableAmong } from '../settings/rule-words.js';
import { sample } from './sample.js';

const rules = [...nachaRules, ...answerRules];
const settings = levelSettings(rules);

const detail = 'This credit is neither a return nor a change notice. Its money waits in suspense.';

const creditIsAnswer = rule<Entry>('ach.not-a-return', 'holds-item', (entry) => {
  if (entry.direction === 'debit' || entry.amount === 0n) return undefined;
  return entryDetail.fields.transactionCode.problem(entry.line, detail);
});

function otherItem(entry: Entry, today: IsoDate): Item {
  if (entry.amount === 0n) return documentOf(entry);
  if (entry.direction === 'debit') return reversalOf(entry, today);
  return suspenseOf(entry, today, { reason: 'conflicting-details', detail });
}

/** A bank may add an offset to its answers, but a file with a tax payment in it is a filer's. */
async function recognises(source: Source): Promise<boolean> {
  const lines = await openingLines(source);
  const count = (start: RegExp): number => lines.filter(({ text }) => start.test(text)).length;
  const answers = count(/^79[89]/);
  return answers > 0 && answers * 2 >= count(/^6/) && !lines.some((line) => txpSegments([line])[0]);
}

export const achReturns: Program = {
  id: 'ach-returns',
  name: 'ACH returns and change notices',
  description: "The bank's answers to the debits and prenotes that the agency sent.",
  taxTypes: [],
  settings,
  rules: settableAmong(rules),
  recognises,
  read(source, context) {
    const { levels, senders } = settings.parse(context.settings);
    const findings = new Findings(levels, senders);
    return readAch(source, context, {
      findings,
      check(entry) {
        findings.check([creditIsAnswer], entry);
        return entry;
      },
      toItem: (entry) => otherItem(entry, context.today),
    });
  },
  inspect: inspectNacha,
  ...achBasics,
  sample,
};
