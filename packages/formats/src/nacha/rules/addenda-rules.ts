import { problemOnLine } from '../../findings/finding.js';
import { rule, type Rule } from '../../findings/rule.js';
import { listOf, quote } from '../../findings/wording.js';
import { readDigits } from '../../values/numbers.js';
import type { Entry } from '../entry.js';
import { changeReasons, returnReasons } from '../reasons.js';
import { changeAddenda } from '../records/change-addenda.js';
import { entryDetail } from '../records/entry-detail.js';
import { otherAddenda } from '../records/other-addenda.js';
import { paymentAddenda } from '../records/payment-addenda.js';
import { returnAddenda } from '../records/return-addenda.js';

const { hasAddenda, traceNumber } = entryDetail.fields;
const { addendaType } = otherAddenda.fields;
const knownTypes = /^7(02|05|1[0-8]|98|99)/;
const mandatoryIatTypes = ['10', '11', '12', '13', '14', '15', '16'];

const indicatorFits = rule<Entry>('nacha.addenda-indicator', 'warning', ({ line, addenda }) => {
  const [given, due] = [hasAddenda.read(line), addenda.length > 0 ? 1 : 0];
  if (given === null || given === due) return undefined;
  return hasAddenda.problem(line, `${due ? 'An' : 'No'} addenda follows, so write ${due} here.`);
});

const countFits = rule<Entry>('nacha.addenda-count', 'warning', (entry) => {
  const { line, addenda } = entry;
  const { fields } = entry.batch.entryLayout;
  if (entry.purpose === 'return') return undefined;
  if ('addendaCount' in fields) {
    const given = fields.addendaCount.read(line);
    if (given === null || given === addenda.length) return undefined;
    const message = `The entry announces ${given} addenda, but has ${addenda.length}.`;
    return fields.addendaCount.problem(line, message);
  }
  const extra = addenda[1];
  return extra && problemOnLine(extra.number, 'This class takes one addenda. Use CTX for more.');
});

const typeIsKnown = rule<Entry>('nacha.addenda-type', 'error', ({ addenda }) => {
  for (const line of addenda) {
    if (line.layout !== otherAddenda || knownTypes.test(line.text)) continue;
    const type = quote(addendaType.raw(line));
    return addendaType.problem(line, `Addenda type ${type} is unknown. Payment details are 05.`);
  }
  return undefined;
});

const followsItsEntry = rule<Entry>('nacha.addenda-sequence', 'warning', (entry) => {
  const { sequence, entrySequence } = paymentAddenda.fields;
  const trace = readDigits(entry.line.text, entrySequence.column - 1, traceNumber.lastColumn);
  let due = 0;
  for (const line of entry.addenda) {
    if (line.layout !== paymentAddenda) continue;
    due += 1;
    if ((sequence.read(line) ?? due) !== due) {
      return sequence.problem(line, `This is addenda ${due} of its entry. Number them from 0001.`);
    }
    if (trace !== null && (entrySequence.read(line) ?? trace) !== trace) {
      return entrySequence.problem(
        line,
        "Write the last seven digits of the entry's trace number.",
      );
    }
  }
  return undefined;
});

const iatIsComplete = rule<Entry>('nacha.iat-addenda', 'error', (entry) => {
  if (entry.batch.entryClass !== 'IAT') return undefined;
  const types = entry.addenda.map((line) => addendaType.raw(line));
  const missing = mandatoryIatTypes.filter((type) => !types.includes(type));
  if (missing.length === 0 || types.includes('98')) return undefined;
  return problemOnLine(
    entry.line.number,
    `An international entry needs addenda 10 to 16. Add ${listOf(missing, 'and')}.`,
  );
});

/** Codes are added over the years, so one that is not in the table only earns a warning. */
function reasonIsKnown(
  code: string,
  layout: typeof returnAddenda | typeof changeAddenda,
  known: Readonly<Record<string, string>>,
): Rule<Entry> {
  const { reason } = layout.fields;
  return rule(code, 'warning', ({ addenda }) => {
    for (const line of addenda) {
      if (line.layout !== layout || reason.raw(line) in known) continue;
      const given = `${reason.name} ${quote(reason.raw(line))}`;
      return reason.problem(line, `${given} is not in the table. Ask the bank what it means.`);
    }
    return undefined;
  });
}

export const addendaRules = [
  indicatorFits,
  countFits,
  typeIsKnown,
  followsItsEntry,
  iatIsComplete,
  reasonIsKnown('nacha.return-code', returnAddenda, returnReasons),
  reasonIsKnown('nacha.change-code', changeAddenda, changeReasons),
];
