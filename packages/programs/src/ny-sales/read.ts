import { formatMoney, type IsoDate, type RecordLine } from '@fisc/formats';
import type { Item } from '../items.js';
import type { Figures } from '../pairing/pairing.js';
import type { ReadContext, ReadSummary } from '../program.js';
import { codeOf } from './bank-file/bank-file.js';
import { BankFileReader, documentOn, plus } from './bank-file/reader.js';
import { fileRules } from './bank-file/rules.js';
import { DlnRun } from './dln-run.js';
import { dataFile } from './file.js';
import { itemsOf, type DetailLine, type Filing } from './filing.js';
import { Gathering } from './gathering.js';
import { checkRecord, checkTaxType, isEmpty } from './record-edits.js';
import { header, trailer } from './records/control.js';
import { payment, voided } from './records/filing.js';
import { keysOf } from './records/keys.js';
import { rules } from './rules.js';
import { settings, type SalesSettings } from './settings.js';

export class DataFileReader extends BankFileReader<SalesSettings> {
  readonly #counts = { remits: 0, noRemits: 0, voids: 0, replacedVoids: 0 };
  #amount: bigint | null = 0n;
  #isZero = false;
  #run: DlnRun | undefined;
  #gathering: Gathering | undefined;
  #deposit: { date: IsoDate; line: number } | undefined;

  constructor(context: ReadContext) {
    const frame = { program: 'ny-sales', file: dataFile, header, trailer };
    super(frame, context, settings.parse(context.settings));
  }

  totals(): ReadSummary['totals'] {
    const { remits, noRemits, voids } = this.#counts;
    return { payments: remits, noRemits, voids, amount: formatMoney(this.#amount ?? 0n) };
  }

  protected figures(): Figures {
    return {
      count: this.#counts.remits,
      amount: formatMoney(this.#amount ?? 0n),
      depositDate: this.#deposit?.date ?? null,
      depositLine: this.#deposit?.line ?? this.header?.number ?? null,
    };
  }

  protected open(line: RecordLine): readonly Item[] {
    const { firstPassAt, beginDln, endDln } = header.fields;
    const firstPass = firstPassAt.read(line);
    if (firstPass && this.createdAt && firstPass !== this.createdAt) {
      const message = `The first pass timestamp is not the file's own. Write ${this.createdAt}.`;
      this.onField(rules['first-pass'], firstPassAt, line, message);
    }
    const [blank, alsoBlank] = [beginDln, endDln].filter((field) => isEmpty(field, line));
    this.#isZero = alsoBlank !== undefined;
    if (blank && !alsoBlank) {
      const message = `${blank.name} is blank. Give both DLNs, or neither in a zero transmission.`;
      this.onField(fileRules['control-field'], blank, line, message);
    }
    const [begin, end, { dlnPrefix }] = [beginDln.read(line), endDln.read(line), this.settings];
    if (begin === null || end === null) return [];
    if (dlnPrefix !== null && !begin.startsWith(dlnPrefix)) {
      const message = `DLN ${begin} is not of this tax and bank. Start each with ${dlnPrefix}.`;
      this.onField(rules['dln-letters'], beginDln, line, message);
    }
    this.#run = new DlnRun(line, begin, end, this.findings);
    this.serials = this.#run.serials;
    return [];
  }

  protected detail(line: DetailLine): readonly Item[] {
    if (this.#isZero) return this.#zeroDetail(line);
    const field = keysOf(line.layout).dln;
    const dln = field.read(line);
    const isNew = dln !== null && dln !== this.#gathering?.dln;
    const items = isNew ? this.#closeDln() : [];
    checkRecord(line.layout, line, this.settings, this.findings);
    if (line.layout === payment()) this.#countPayment(line);
    if (isNew) {
      this.#run?.next(dln, field, line);
      this.#gathering = new Gathering(dln, line, this.findings);
    }
    this.#gathering?.add(line, this.codes.get(codeOf(line.text)) ?? line.layout.name);
    return items;
  }

  protected close(line: RecordLine): readonly Item[] {
    const items = this.#closeDln();
    const { fields } = trailer;
    const { remits, noRemits, voids, replacedVoids } = this.#counts;
    this.#run?.close();
    if (this.#isZero && this.recordCount === 2)
      this.onLine(
        fileRules.zero,
        line,
        'A zero transmission has one empty payment record. Add it.',
      );
    this.checkTotal(rules['total-amount'], fields.amount, line, this.#amount);
    const check = (field: typeof fields.remits, count: number): void =>
      this.checkTotal(rules['total-count'], field, line, BigInt(count));
    check(fields.records, this.recordCount);
    if (this.#amount !== null) check(fields.remits, remits);
    if (this.#amount !== null) check(fields.noRemits, noRemits);
    // Only voids of money are counted, and a void shows that it had money only by being replaced.
    const stated = Number(fields.voids.read(line) ?? voids);
    check(fields.voids, Math.min(voids, Math.max(stated, replacedVoids)));
    return items;
  }

  #zeroDetail(line: DetailLine): readonly Item[] {
    const { list, fields } = payment();
    if (line.layout === payment() && this.recordCount === 2) {
      checkTaxType(fields.taxType, line, this.settings.taxTypeCode, this.findings);
      const mustBeEmpty = list.slice(1, list.indexOf(fields.bankReceivedOn));
      this.checkEmpty(
        mustBeEmpty.filter((field) => field !== fields.taxType),
        line,
      );
    } else {
      const message =
        "The header gives no DLNs, which marks a zero transmission of one empty payment. Give the file's range.";
      this.onLine(fileRules.zero, line, message);
    }
    return [];
  }

  #countPayment(line: DetailLine): void {
    const { amount: field, depositDate } = payment().fields;
    const [amount, date] = [field.read(line), depositDate.read(line)];
    this.#amount = plus(this.#amount, amount);
    this.#counts[amount ? 'remits' : 'noRemits']++;
    if (date === null) return;
    if (!this.#deposit) this.checkNotFuture(depositDate, line);
    const first = (this.#deposit ??= { date, line: line.number });
    if (date === first.date) return;
    const message = `The deposit date is ${date}, and on line ${first.line} it is ${first.date}. Send each day's deposit in a file of its own.`;
    this.onField(rules['deposit-date'], depositDate, line, message);
  }

  #closeDln(): readonly Item[] {
    const gathering = this.#gathering;
    const filing = gathering?.close();
    if (!gathering || !filing) return [];
    if (filing === 'void') {
      this.#counts.voids++;
      this.#run?.markVoided(gathering.dln);
      return [documentOn(gathering.first)];
    }
    this.#checkCrossReference(filing);
    return itemsOf(filing, this.settings, this.findings);
  }

  /** The original may have been voided in an earlier file, which is not looked into. */
  #checkCrossReference({ dln, paid, crossReference }: Filing): void {
    const field = payment().fields.originalDln;
    const cited = crossReference ? voided().fields.originalDln.read(crossReference) : null;
    const own = field.read(paid);
    const warn = (message: string): void =>
      this.onField(rules['cross-reference'], field, paid, message);
    if (own !== null && own !== cited)
      return warn(
        `The payment replaces DLN ${own}, and no cross-reference says so. Send one with it.`,
      );
    if (cited === null || cited === dln || !this.#run?.holds(cited)) return;
    if (!this.#run.isVoided(cited))
      return warn(
        `DLN ${dln} replaces ${cited}, which has not been voided. Check that the money is not sent twice.`,
      );
    if (payment().fields.amount.read(paid)) this.#counts.replacedVoids++;
  }
}
