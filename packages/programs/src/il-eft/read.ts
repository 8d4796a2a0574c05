import { byPlace, Findings, formatMoney, type Finding } from '@fisc/formats';
import { acknowledgePlainly } from '../acknowledgments/plain.js';
import type { Acknowledger } from '../acknowledgments/reception.js';
import type { ReadBatch, ReadContext, ReadSummary, Source } from '../program.js';
import { acknowledgmentOf } from './acknowledgment.js';
import { Controls } from './controls.js';
import { checkDetail, reportedErrors, type Detail } from './detail-edits.js';
import { fileTypes, isAnswer } from './file-types.js';
import { itemOf } from './items.js';
import { detail, eftFile, header, type EftRow, type ErrorsRow } from './layouts.js';
import { checkAgainstRegister } from './register-edits.js';
import { fileRejected, rules } from './rules.js';
import { arrangementOf, settings as declared } from './settings.js';
import { taxCodeFinder, type TaxCodeFinder } from './tax-types.js';

/** So many rows are worth a round trip to the register. */
const batchSize = 1000;
/** After so many findings that reject the file, more would tell its sender nothing. */
const rejectionLimit = 100;

const rejectingCodes = new Set(
  Object.values(rules).flatMap(({ code, level }) => (level === 'rejects-file' ? code : [])),
);

interface Checked {
  readonly findings: readonly Finding[];
  readonly subject?: Detail;
}

/** Checks a file's rows, a batch at a time. */
class Checker {
  readonly controls: Controls;
  rejections = 0;
  readonly #ofControls = new Findings();

  constructor(
    vendor: string | null,
    private readonly findCode: TaxCodeFinder,
  ) {
    this.controls = new Controls(this.#ofControls, vendor, findCode);
  }

  async *batches(rows: AsyncIterable<EftRow[]>): AsyncGenerator<Checked[]> {
    const batch: Checked[] = [];
    for await (const some of rows) {
      for (const row of some) {
        batch.push(this.#counted(this.#check(row)));
        if (this.rejections >= rejectionLimit) {
          yield batch;
          return;
        }
        if (batch.length === batchSize) yield batch.splice(0);
      }
    }
    this.controls.end();
    yield [...batch, this.#counted({ findings: this.#ofControls.take() })];
  }

  #counted(checked: Checked): Checked {
    this.rejections += checked.findings.filter(({ code }) => rejectingCodes.has(code)).length;
    return checked;
  }

  #check(row: EftRow): Checked {
    this.controls.see(row);
    const findings = this.#ofControls.take();
    const { type } = this.controls;
    if (!type || !row.isAligned || row.is(header)) return { findings };
    if (isAnswer(type)) findings.push(...reportedErrors(row as ErrorsRow));
    if (!row.is(detail)) return { findings };
    const subject = { type, row, taxCode: this.findCode(row.values.taxCode) };
    // An acknowledgment repeats records that were wrong, so their faults are not its own.
    if (!isAnswer(type)) findings.push(...checkDetail(subject));
    return { findings, subject };
  }
}

async function stepOf(
  batch: readonly Checked[],
  controls: Controls,
  context: ReadContext,
): Promise<ReadBatch> {
  const details = batch.flatMap(({ subject }) => subject ?? []);
  const ofRegister = await checkAgainstRegister(details, context.register, context.today);
  const fileDate = controls.depositDate ?? controls.createdOn ?? context.today;
  const steps = batch.map(({ subject, findings: own }) => {
    const findings = own.concat((subject && ofRegister.get(subject.row.line)) ?? []).sort(byPlace);
    const error = findings.find(({ severity }) => severity === 'error');
    return { findings, item: subject && itemOf(subject, error, fileDate) };
  });
  return {
    items: steps.flatMap(({ item }) => item ?? []),
    findings: steps.flatMap(({ findings }) => findings),
  };
}

export async function* readEft(
  source: Source,
  context: ReadContext,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const settings = declared.parse(context.settings);
  const opened = await eftFile.open(source, arrangementOf(settings));
  const checker = new Checker(settings.vendor, taxCodeFinder(settings.taxCodes));
  const { controls } = checker;
  const acknowledge: Acknowledger = async (reception) => {
    const { type, vendor } = controls;
    if (type === 'reversal') return acknowledgePlainly(reception);
    return isAnswer(type)
      ? []
      : [
          await acknowledgmentOf(
            { type, vendor, rows: opened.rows?.() ?? [] },
            reception,
            settings,
          ),
        ];
  };
  const agencyCode = opened.rows ? null : fileRejected;
  yield { items: [], findings: opened.findings.map((finding) => ({ ...finding, agencyCode })) };
  if (!opened.rows) return { rejected: true, totals: {}, identity: null, acknowledge };

  for await (const batch of checker.batches(opened.rows()))
    yield await stepOf(batch, controls, context);
  const { type, depositDate, counted } = controls;
  return {
    rejected: checker.rejections > 0,
    totals: {
      records: counted.records,
      ...(type && { [fileTypes[type].details]: counted.details }),
      amount: formatMoney(counted.amount),
    },
    // The bank sends one posting file for a day, so a second is a repeat whatever it holds.
    identity: depositDate ? `il-eft posting ${depositDate}` : opened.identity(),
    acknowledge,
  };
}
