import { formatMoney, type RecordLine } from '@fisc/formats';
import type { Item } from '../items.js';
import { allKinds, Days } from '../ny-sales-adjustments/days.js';
import { isFigure } from '../ny-sales/bank-file/field-types.js';
import { BankFileReader, documentOn, plus } from '../ny-sales/bank-file/reader.js';
import { fileRules } from '../ny-sales/bank-file/rules.js';
import type { BankFileSettings } from '../ny-sales/bank-file/settings.js';
import type { Figures } from '../pairing/pairing.js';
import type { ReadContext } from '../program.js';
import {
  detail,
  header,
  recapFile,
  totalNames,
  totalsOfKind,
  trailer,
  type Total,
} from './layouts.js';
import { rules } from './rules.js';
import { settings } from './settings.js';

const { fields } = detail;

export class RecapReader extends BankFileReader<BankFileSettings> {
  readonly #days = new Days();
  readonly #sums = new Map<Total, bigint | null>(totalNames.map((name) => [name, 0n]));
  #isZero = false;

  constructor(context: ReadContext) {
    const frame = { program: 'ny-sales-recap', file: recapFile, header, trailer };
    super(frame, context, settings.parse(context.settings));
  }

  totals(): { adjustments: number; amount: string } {
    const amount = formatMoney(this.#sum('amount') ?? 0n);
    return { adjustments: Number(this.#sum('count')), amount };
  }

  protected figures(): Figures {
    const { adjustments: count, amount } = this.totals();
    return { count, amount, ...this.#days.figures() };
  }

  protected open(line: RecordLine): readonly Item[] {
    const field = header.fields.number;
    const number = field.read(line);
    this.#isZero = number === 0n;
    if (!number) return [];
    const run = { series: 'recap', first: Number(number), last: Number(number) };
    this.serials = { ...run, line, field, show: (each) => `Recap ${each}` };
    return [];
  }

  protected detail(line: RecordLine): readonly Item[] {
    this.checkControls(line);
    this.checkNotFuture(fields.postedOn, line);
    if (this.#isZero && this.recordCount > 2)
      this.onLine(
        fileRules.zero,
        line,
        'Recap number 0 marks a zero transmission, which has one detail. Number the recap.',
      );
    else if (this.#isZero) this.checkEmpty([fields.count, fields.amount], line);
    for (const name of totalNames)
      this.#sums.set(name, plus(this.#sum(name), fields[name].read(line)));

    const day = fields.postedOn.read(line);
    let [count, amount]: [bigint | null, bigint | null] = [0n, 0n];
    for (const kind of allKinds) {
      const [items = null, money = null] = totalsOfKind[kind].map((name) =>
        fields[name].read(line),
      );
      [count, amount] = [plus(count, items), plus(amount, money)];
      if (day !== null) this.#days.add(day, kind, items ?? 0n, money ?? 0n);
    }
    this.checkTotal(rules['day-count'], fields.count, line, count);
    this.checkTotal(rules['day-amount'], fields.amount, line, amount);
    return [documentOn(line, fields.amount.read(line))];
  }

  protected close(line: RecordLine): readonly Item[] {
    if (this.recordCount === 2)
      this.onLine(
        fileRules.zero,
        line,
        'The recap has no detail. Even a zero transmission has one, of zeros. Add it.',
      );
    for (const name of totalNames) {
      const field = trailer.fields[name];
      const rule = rules[isFigure(field.type) ? 'total-amount' : 'total-count'];
      this.checkTotal(rule, field, line, this.#sum(name));
    }
    return [];
  }

  #sum(name: Total): bigint | null {
    return this.#sums.get(name) ?? null;
  }
}
