import { answerProblem, correctionOf, rule, type Answer, type Rule } from '@fisc/formats';
import type { IsoDate, Item } from '../items.js';
import { documentOf, placeOf, reversalOf, suspenseOf } from './items.js';

export type AnswerRule = Rule<Answer>;

const inWords = ({ code, reason }: Answer): string => `${code}: ${reason}`;

const isUndisputed = rule<Answer>('ach.disputed-return', 'holds-item', (answer) => {
  const { kind, entry } = answer;
  if (kind !== 'dishonoured' && kind !== 'contested') return undefined;
  const way = entry.direction === 'credit' ? 'comes into' : 'leaves';
  const money = entry.amount
    ? `Its money ${way} the agency's account, and waits in suspense. `
    : '';
  const message = `This is a ${kind} return (${inWords(answer)}). ${money}Take it up with the bank.`;
  return answerProblem(answer, 'reason', message);
});

const returnIsOfDebit = rule<Answer>('ach.returned-credit', 'holds-item', (answer) => {
  const { kind, entry } = answer;
  if (kind !== 'return' || entry.direction === 'debit' || entry.amount === 0n) return undefined;
  const message = `A credit has come back (${inWords(answer)}). Its money waits in suspense.`;
  return answerProblem(answer, 'reason', message);
});

const namesOriginal = rule<Answer>('ach.original-trace', 'holds-item', (answer) => {
  if (answer.originalTrace !== null) return undefined;
  const message = "Without the original's 15 digits it cannot be matched. Ask the bank for them.";
  return answerProblem(answer, 'originalTrace', message);
});

const noticeHasNoMoney = rule<Answer>('ach.change-amount', 'holds-item', ({ kind, entry }) => {
  if ((kind !== 'change' && kind !== 'refused-change') || entry.amount === 0n) return undefined;
  return entry.batch.entryLayout.fields.amount.problem(
    entry.line,
    'A change notice moves no money, but this one has an amount. It waits in suspense.',
  );
});

const correctionIsReadable = rule<Answer>('ach.corrected-data', 'holds-item', (answer) => {
  if (answer.kind !== 'change' || correctionOf(answer)) return undefined;
  return answerProblem(
    answer,
    'correctedData',
    `The corrected data does not fit its code (${inWords(answer)}), so nothing is changed. ` +
      'Ask the bank for the right details.',
  );
});

const noticeIsNotRefused = rule<Answer>('ach.refused-change', 'warning', (answer) => {
  if (answer.kind !== 'refused-change') return undefined;
  const message = `This refuses a change notice (${inWords(answer)}). Nothing is changed.`;
  return answerProblem(answer, 'reason', message);
});

const holdingRules = [
  isUndisputed,
  returnIsOfDebit,
  namesOriginal,
  noticeHasNoMoney,
  correctionIsReadable,
];

export const answerRules: readonly AnswerRule[] = [...holdingRules, noticeIsNotRefused];

/** For a file that is only being balanced, where a disputed return is no fault of the file's. */
export const answerWarnings = answerRules.map((each): AnswerRule => ({
  ...each,
  level: 'warning',
}));

export function answerItem(answer: Answer, today: IsoDate): Item {
  const { entry, kind, code, reason } = answer;
  const [problem] = holdingRules.flatMap((each) => each.check(answer) ?? []);
  if (problem && entry.amount > 0n) {
    return suspenseOf(entry, today, { reason: 'conflicting-details', detail: problem.message });
  }
  const said = { code, reason, originalTrace: answer.originalTrace ?? '' };
  if (kind === 'change') {
    const [outcome, corrected] = [problem ? 'rejected' : 'accepted', correctionOf(answer)] as const;
    return {
      kind: 'change_notice',
      ...placeOf(entry),
      outcome,
      ...said,
      corrected: corrected ?? {},
    };
  }
  if (problem || kind !== 'return') return documentOf(entry);
  return { ...reversalOf(entry, today), method: 'ach-debit', bankReturn: said };
}
