import { changeReasons, Findings, isRoutingNumber, returnReasons, rule } from '@fisc/formats';
import type { IsoDate, RecordLine, Rule } from '@fisc/formats';
import type { BankAnswer, Correction, Item } from '../../items.js';
import { readRecords } from '../../mainframe/read-records.js';
import type { ReadBatch, ReadContext, ReadSummary, Source } from '../../program.js';
import { checkCount, Envelope, type Contents, type Frame } from '../shared/envelope.js';
import { answersFile, detail, footer, header } from './layouts.js';
import { rules } from './rules.js';

const frame: Frame = {
  id: 'ny-ifta-ach-returns',
  header,
  trailer: footer,
  createdOn: header.fields.createdOn,
};

const { code, serial, newRoutingNumber, newAccountNumber, newName } = detail.fields;

const revisesRouting = /^C0[237]$/;
const revisesAccount = /^C0[1367]$/;
const revisesType = /^C0[567]$/;
const isDispute = /^(R[67]|C6)/;

const codeOf = (line: RecordLine): string => code.read(line) ?? '';
const isChange = (line: RecordLine): boolean => codeOf(line).startsWith('C');

/** Zeros, like blanks, mean that nothing is revised. */
function correctionOf(line: RecordLine): Correction {
  const [routingNumber, accountNumber] = [newRoutingNumber, newAccountNumber].map((field) =>
    /^[ 0]*$/.test(field.raw(line)) ? undefined : field.raw(line).trim(),
  );
  return { ...(routingNumber && { routingNumber }), ...(accountNumber && { accountNumber }) };
}

const edit = (name: keyof typeof rules, check: Rule<RecordLine>['check']): Rule<RecordLine> =>
  rule(rules[name].code, rules[name].level, check);

const edits = [
  edit('answer-code', (line) =>
    isDispute.test(codeOf(line))
      ? code.problem(
          line,
          `${codeOf(line)} is a dispute between banks. Nothing is changed: take it up with the bank.`,
        )
      : code.check(line),
  ),
  edit('serial', (line) => serial.check(line)),
  edit('correction', (line) => {
    if (!isChange(line)) return undefined;
    const { routingNumber, accountNumber } = correctionOf(line);
    const ask = 'is blank or not valid, so nothing is changed. Ask the bank for it.';
    if (routingNumber ? !isRoutingNumber(routingNumber) : revisesRouting.test(codeOf(line)))
      return newRoutingNumber.problem(line, `The revised routing number ${ask}`);
    if (accountNumber ? !/^[ -~]+$/.test(accountNumber) : revisesAccount.test(codeOf(line)))
      return newAccountNumber.problem(line, `The revised account number ${ask}`);
    return undefined;
  }),
  edit('not-corrected', (line) => {
    const advice = "Change it on the carrier's enrollment.";
    if (revisesType.test(codeOf(line)))
      return code.problem(
        line,
        `The account's type is wrong, and this file has no field for the right one. ${advice}`,
      );
    const isRenamed = isChange(line) && !newName.isBlank(line);
    return isRenamed
      ? newName.problem(line, `The bank revises the holder's name. ${advice}`)
      : undefined;
  }),
];

class Answers implements Contents {
  readonly #totals = { returns: 0, changes: 0 };

  constructor(private readonly findings: Findings) {}

  readData(line: RecordLine, fileDate: IsoDate): readonly Item[] {
    this.#totals[isChange(line) ? 'changes' : 'returns'] += 1;
    const place = { line: line.number, lastLine: line.number };
    if (this.findings.check(edits, line))
      return [{ kind: 'document', ...place, outcome: 'rejected', amount: null }];
    const answer: BankAnswer = {
      code: codeOf(line),
      reason:
        (isChange(line) ? changeReasons : returnReasons)[codeOf(line)] ?? 'Code not in the table',
      originalTrace: serial.read(line) ?? '',
    };
    if (isChange(line))
      return [
        {
          kind: 'change_notice',
          ...place,
          outcome: 'accepted',
          ...answer,
          corrected: correctionOf(line),
        },
      ];
    return [
      {
        ...{ kind: 'reversal', ...place, outcome: 'accepted', bankReturn: answer },
        ...{ taxpayerId: null, taxType: null, taxTypeCode: null, periodEnd: null },
        ...{ amount: 0n, isUnstated: true, method: 'ach-debit', submittedDate: fileDate },
        ...{ payerName: null, traceNumber: null },
      },
    ];
  }

  readControl(line: RecordLine): void {
    const { returns, changes } = this.#totals;
    if (line.layout === footer)
      checkCount(this.findings, line, footer.fields.details, returns + changes);
  }

  totals(): ReadSummary['totals'] {
    return { ...this.#totals };
  }
}

export function readAnswers(
  source: Source,
  { today }: ReadContext,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const findings = new Findings();
  return readRecords(
    answersFile(),
    source,
    new Envelope(frame, new Answers(findings), findings, today),
  );
}
