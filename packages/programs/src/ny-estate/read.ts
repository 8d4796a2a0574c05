import { Findings, listOf, problemOnLine, quote } from '@fisc/formats';
import type { IsoDate, Problem, RecordLine, RuleHeading } from '@fisc/formats';
import type { Item } from '../items.js';
import { readRecords } from '../mainframe/read-records.js';
import type { ReadBatch, ReadContext, ReadSummary, Source } from '../program.js';
import type { Register } from '../register.js';
import { Envelope, type Contents } from './bank-file/envelope.js';
import { estateTax } from './bank-file/shared.js';
import { estateFile, forms } from './file.js';
import { documentTypes } from './forms/payment-forms.js';
import { voided } from './forms/shared-pictures.js';
import { itemsOfForm, moneyItem } from './items.js';
import { rules } from './rules.js';
import { settings, type EstateSettings } from './settings.js';

const generic = voided.fields;

/** Why a record is not read as a form at all. A void with no money is no fault. */
function objectionTo(line: RecordLine, amount: bigint): [RuleHeading, Problem] | undefined {
  const { type, amount: field } = generic;
  if (amount < 0n) {
    const message = 'The amount is less than zero. Money is taken back in the file of adjustments.';
    return [rules['negative-amount'], field.problem(line, message)];
  }
  if (line.layout !== voided) {
    const message = `Document type ${quote(type.raw(line))} is unknown. Write ${listOf(documentTypes)}.`;
    return [rules['document-type'], type.problem(line, message)];
  }
  const message = 'A void record carries no money. Key the form that this money came with.';
  return amount > 0n ? [rules.void, field.problem(line, message)] : undefined;
}

async function checkFrequencies(
  register: Register,
  items: readonly Item[],
  findings: Findings,
): Promise<void> {
  const asked = items.flatMap((item) => {
    if ((item.kind !== 'payment' && item.kind !== 'return') || item.outcome !== 'accepted')
      return [];
    const { line, taxpayerId, tin, taxType, periodEnd } = item;
    return periodEnd ? [{ line, enquiry: { taxpayerId, tin, taxType, periodEnd } }] : [];
  });
  if (asked.length === 0) return;
  const standings = await register.standings(asked.map(({ enquiry }) => enquiry));
  asked.forEach(({ line, enquiry }, at) => {
    const expected = enquiry.taxType === estateTax.slug ? 'one-time' : 'annual';
    const frequency = standings[at]?.filingFrequency ?? expected;
    if (frequency === expected) return;
    const message = `The account is registered as ${frequency}, so its period and due date are not this tax's. Change it to ${expected}, and move what has posted.`;
    findings.add(rules.frequency, problemOnLine(line, message));
  });
}

function returnsFile(
  { today, register }: ReadContext,
  settings: EstateSettings,
  findings: Findings,
): Contents {
  // Payments with one DLN would be taken for one check, so each tracking number is remembered.
  const firstLines = new Map<number, number>();
  const earlierLineOf = (line: RecordLine): number | undefined => {
    const ftn = generic.ftn.read(line);
    if (ftn === null) return undefined;
    const key = Number(ftn.replace('E', '1').replace('G', '2'));
    if (!firstLines.has(key)) firstLines.set(key, line.number);
    return firstLines.get(key) === line.number ? undefined : firstLines.get(key);
  };

  const itemsOf = (line: RecordLine, amount: bigint, createdOn: IsoDate): Item[] => {
    const form = forms().find(({ layout }) => layout === line.layout);
    if (form && amount >= 0n) {
      const { fields } = form.layout;
      const earlierLine = earlierLineOf(line);
      const keyed = { line, form, fields, today, createdOn, settings, earlierLine };
      return itemsOfForm(keyed, amount, findings);
    }
    const objection = objectionTo(line, amount);
    if (objection) findings.add(...objection);
    if (!objection || amount === 0n) {
      const outcome = objection ? 'rejected' : 'accepted';
      return [
        { kind: 'document', line: line.number, lastLine: line.number, outcome, amount: null },
      ];
    }
    return [
      moneyItem({
        ...{ taxpayerId: null, taxType: null, taxTypeCode: null, periodEnd: null },
        ...{ line: line.number, amount, submittedDate: createdOn < today ? createdOn : today },
        dln: amount > 0n && earlierLineOf(line) === undefined ? generic.ftn.read(line) : null,
        fault: { reason: 'unidentified', detail: objection[1].message },
      }),
    ];
  };
  const ask: Contents['ask'] = register && ((items) => checkFrequencies(register, items, findings));
  return { fileName: 'BT01BANK', amount: generic.amount, itemsOf, ask };
}

export function readEstate(
  source: Source,
  context: ReadContext,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const [findings, set] = [new Findings(), settings.parse(context.settings)];
  const agency = { today: context.today, bankName: set.bankName };
  const reader = new Envelope(returnsFile(context, set, findings), findings, agency);
  return readRecords(estateFile(), source, reader);
}
