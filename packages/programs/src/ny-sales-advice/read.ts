import { formatMoney, type RecordLine } from '@fisc/formats';
import type { Item } from '../items.js';
import { BankFileReader, documentOn } from '../ny-sales/bank-file/reader.js';
import { fileRules } from '../ny-sales/bank-file/rules.js';
import { checkTaxType, isEmpty } from '../ny-sales/record-edits.js';
import type { Figures } from '../pairing/pairing.js';
import type { ReadContext, ReadSummary } from '../program.js';
import { advice, adviceFile, zeroCount } from './layout.js';
import { rules } from './rules.js';
import { settings, type AdviceSettings } from './settings.js';

const { fields } = advice;
const dates = [fields.depositDate, fields.reportDate, fields.sentOn];

export class AdviceReader extends BankFileReader<AdviceSettings> {
  #told = { count: 0, amount: '0.00' };

  constructor(context: ReadContext) {
    const frame = { program: 'ny-sales-advice', file: adviceFile, header: advice };
    super(frame, context, settings.parse(context.settings));
  }

  totals(): ReadSummary['totals'] {
    return { payments: this.#told.count, amount: this.#told.amount };
  }

  protected figures(): Figures {
    return {
      ...this.#told,
      depositDate: this.header ? fields.depositDate.read(this.header) : null,
    };
  }

  protected open(line: RecordLine): readonly Item[] {
    checkTaxType(fields.taxType, line, this.settings.taxTypeCode, this.findings);
    const [number, amount] = [fields.number.read(line), fields.amount.read(line)];
    if (number === 0n) this.#checkZero(line);
    else this.#checkDeposit(line, number, amount);
    return [documentOn(line, amount)];
  }

  protected detail(): readonly Item[] {
    return [];
  }

  protected close(): readonly Item[] {
    return [];
  }

  #checkZero(line: RecordLine): void {
    this.checkEmpty([fields.deposited, fields.amount, ...dates], line);
    if ((fields.count.read(line) ?? zeroCount) === zeroCount) return;
    const message = `Advice number 0 marks a zero transmission, whose item count is ${zeroCount}. Write that, or number the advice.`;
    this.onField(fileRules.zero, fields.count, line, message);
  }

  #checkDeposit(line: RecordLine, number: bigint | null, amount: bigint | null): void {
    this.#told = { count: Number(fields.count.read(line)), amount: formatMoney(amount ?? 0n) };
    for (const field of dates) {
      this.checkNotFuture(field, line);
      if (!isEmpty(field, line)) continue;
      const message = `${field.name} is blank. Write it as CCYY-MM-DD, or write advice number 0 for a zero transmission.`;
      this.onField(fileRules['control-field'], field, line, message);
    }
    const deposited = fields.deposited.read(line);
    if (deposited !== null && amount !== null && deposited !== amount) {
      const message = `The bank deposited ${formatMoney(deposited)} and reports ${formatMoney(amount)}. What it reports is what posts. Ask it about the difference.`;
      this.onField(rules['deposit-differs'], fields.deposited, line, message);
    }
    const year = fields.depositDate.read(line)?.slice(0, 4);
    if (number === null || !year) return;
    this.serials = {
      ...{ series: year, first: Number(number), last: Number(number), line, field: fields.number },
      show: (each) => `Advice ${each} of ${year}`,
    };
  }
}
