import { listOf, type x12 } from '@fisc/formats';
import { summaryForms, summaryLines, type SummaryLine } from '../codes/schedules.js';
import type { OpenReport } from '../reports/open-report.js';
import type { Reports } from '../reports/reports.js';
import type { Values } from '../values.js';
import type { Section } from './schedule.js';

/** Every summary code starts with S, and no schedule's does. */
export function isSummary({ first: tfs }: x12.Loop): boolean {
  return tfs.value(2).startsWith('S') || (tfs.value(2) === '' && tfs.value(6) === 'CE');
}

function lineOf(values: Values, tfs: x12.Segment): SummaryLine | null {
  const [code, product] = [tfs.value(2), tfs.value(4)];
  if (code === '' || product === '') return null;
  const form = summaryForms.get(product);
  if (!form) {
    const fault = 'is not for a summary. Write 065 for the MF-360, or 160 for the SF-900.';
    return values.refuse(values.agency.formOf(product) ? 'product-form' : 'product', tfs, 4, fault);
  }
  const lines = summaryLines.filter((line) => line.form === form);
  const fault = `is no summary code of the ${form}. Use ${listOf(lines.map((line) => line.code))}.`;
  return lines.find((line) => line.code === code) ?? values.refuse('adjustment', tfs, 2, fault);
}

export class Summary implements Section {
  readonly #line: SummaryLine | null;
  readonly #report: OpenReport | undefined;

  constructor(
    private readonly values: Values,
    reports: Reports,
    private readonly loop: x12.Loop,
  ) {
    this.#line = lineOf(values, loop.first);
    this.#report = this.#line ? reports.ofSupplier(loop.first, this.#line.form) : undefined;
    if (!this.#report) reports.hasStrays = true;
  }

  add(group: x12.Loop): void {
    const { values } = this;
    if (!group.is('FGS*S')) {
      const fault = 'is for a load. Write S for a summary, or a schedule code in TFS02.';
      return void values.refuse('group-code', group.first, 1, fault);
    }
    const figure = group.find('TIA*5003|5005|5006|5007');
    const [dollars, interest, penalty] = [
      figure,
      group.find('TIA*5008'),
      group.find('TIA*5009'),
    ].map((tia) => values.dollars(tia) ?? 0n);
    const gallons = values.gallons(figure) ?? 0n;
    const line = this.#line;
    if (!line || !figure) return;
    const position = line.unit === 'dollars' ? 2 : 4;
    if (figure.value(position) === '') {
      const message = `On the ${line.form}, ${line.code} is reported in ${line.unit}. Write them in ${figure.designator(position)}.`;
      values.flag('adjustment', figure, position, message);
    }
    this.#report?.addSummary(line, { gallons, dollars, interest, penalty });
  }

  refuseEmpty(): void {
    const message = 'The summary has no figure. Add an FGS S with its TIA, or remove it.';
    this.values.flag('adjustment', this.loop.first, 0, message);
  }
}
