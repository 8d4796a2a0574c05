import { Findings, problemOnLine, type IsoDate, type Problem } from '@fisc/formats';
import { fuelDestination } from '../fuel/index.js';
import type { ReturnItem } from '../items.js';
import type { ReadBatch } from '../program.js';
import type { ReturnPart } from '../return-parts.js';
import { tinIn } from './cells.js';
import { Filing, type FilingKey } from './filing.js';
import { checkHeading, isWhole, keyOf, keyText, type PartialKey } from './heading.js';
import { tiaRecord, zeroRecord, type FuelRow, type LoadRow, type ZeroRow } from './layouts.js';
import { checkLoad, checkProduct, checkTia, checkZero, tiaValueOf } from './record-checks.js';
import type { Breach } from './record-checks.js';
import { filingLimit, rules } from './rules.js';
import type { MichiganSettings } from './settings.js';

/** The records that have one key. Where that is not whole, they have no filing. */
interface Group {
  readonly key: PartialKey;
  readonly filing: Filing | undefined;
  line: number;
  lastLine: number;
  isRejected: boolean;
}

/** Sorts a file's records into its filings. */
export class Filings {
  readonly findings = new Findings();
  loadCount = 0;
  readonly #groups = new Map<string, Group>();
  /** The first filing of each report that is an original, and of each postmark of a filer. */
  readonly #firsts = new Map<string, Group>();
  readonly #products: ReadonlySet<string>;

  constructor(
    private readonly settings: MichiganSettings,
    private readonly today: IsoDate,
  ) {
    this.#products = new Set(settings.products.map(({ code }) => code));
  }

  add(row: FuelRow): ReturnPart | undefined {
    // Every layout has the columns that make the key.
    const record = row as LoadRow;
    const isShort = row.isAligned && record.problem('postmark', '').column === null;
    const group = this.#groupOf(record, row.isAligned && !isShort);
    if (isShort) {
      const message =
        'The record has fewer than 35 columns. Keep the asterisk of each empty column, so that there are 34.';
      this.#note(group, [['short-record', problemOnLine(row.line, message)]]);
      return undefined;
    }
    for (const { code, ...problem } of row.faults) {
      this.findings.add({ code, level: 'holds-item' }, problem);
      group.isRejected = true;
    }
    return group.filing && row.faults.length === 0
      ? this.#read(row, group, group.filing)
      : undefined;
  }

  /** The returns, in the order of their first records. */
  *close(): Generator<ReadBatch> {
    const claimed = this.#rejectThoseInDoubt();
    for (const group of this.#groups.values()) {
      if (claimed.has(group)) continue;
      if (group.filing && !group.isRejected) this.#note(group, group.filing.check());
      const closed = group.isRejected ? undefined : group.filing?.close();
      const { license, filerTin, taxType: code, periodEnd } = group.key;
      const item: ReturnItem = {
        ...{ kind: 'return', line: group.line, lastLine: group.lastLine },
        ...fuelDestination({ license, tin: tinIn(filerTin), code, periodEnd }),
        // The FEIN is never reported, so it does not stand in for a license that cannot be read.
        taxpayerId: license,
        outcome: closed ? 'accepted' : 'rejected',
        submittedDate: null,
        return: closed?.declared ?? null,
      };
      yield { items: [item], findings: this.findings.take(), parts: closed ? [closed.part] : [] };
    }
  }

  #read(row: FuelRow, group: Group, filing: Filing): ReturnPart | undefined {
    // A zero activity record has the columns of a load, so only its layout tells them apart.
    if (row.layout === zeroRecord) {
      this.#note(group, checkZero(row as ZeroRow));
      filing.zeroLine ??= row.line;
    } else if (row.is(tiaRecord)) {
      this.#note(group, [...checkProduct(row, this.#products), ...checkTia(row)]);
      const tia = tiaValueOf(row);
      if (tia) this.#note(group, filing.addTia(row, tia));
    } else {
      this.#note(group, [...checkProduct(row, this.#products), ...checkLoad(row)]);
      this.loadCount += 1;
      if (!group.isRejected) return filing.addLoad(row);
    }
    return undefined;
  }

  #note(group: Group, breaches: Iterable<Breach>): void {
    for (const [name, problem] of breaches) {
      this.findings.add(rules[name], problem);
      if (rules[name].level !== 'warning') group.isRejected = true;
    }
  }

  #groupOf(row: LoadRow, isAligned: boolean): Group {
    const { line, lastLine } = row;
    const { key, breaches } = keyOf(row, isAligned);
    let group = this.#groups.get(keyText(key));
    if (!group) {
      const filing = isWhole(key) ? new Filing(key, line, this.settings) : undefined;
      group = { key, filing, line, lastLine, isRejected: !filing };
      this.#groups.set(keyText(key), group);
      if (isWhole(key))
        this.#note(group, [...checkHeading(row, this.today), ...this.#compare(row, key, group)]);
      if (this.#groups.size === filingLimit + 1)
        this.findings.add(
          rules['too-many-filings'],
          problemOnLine(line, 'The file holds over 50,000 filings. Split it.'),
        );
    }
    this.#note(group, breaches);
    group.lastLine = lastLine;
    return group;
  }

  /** Sets a new filing against those before it. */
  *#compare(row: LoadRow, key: FilingKey, group: Group): Generator<Breach> {
    const firstOf = (...parts: string[]): Group => {
      const first = this.#firsts.get(parts.join()) ?? group;
      this.#firsts.set(parts.join(), first);
      return first;
    };
    const at = (message: string): Problem => row.problem('postmark', message);
    const { taxType, filerTin, license, periodEnd, postmark } = key;
    const original =
      key.returnType === 'O' ? firstOf(taxType, filerTin, license, periodEnd) : group;
    if (original !== group)
      yield [
        'repeated-original',
        at(
          `Another postmark makes another filing, and this report's original starts on line ${original.line}. Give its records one postmark, or mark these as an amendment.`,
        ),
      ];
    const stamped = firstOf(filerTin, postmark);
    if (stamped.key.taxType !== taxType)
      yield [
        'shared-postmark',
        at(
          `The report of another tax type on line ${stamped.line} has this postmark too. Give each tax type its own.`,
        ),
      ];
  }

  /**
   * A record whose key cannot all be read may belong to any filing that agrees with the rest of
   * it. Each of those is rejected, lest it post a load short. Gives the groups that were so placed.
   */
  #rejectThoseInDoubt(): Set<Group> {
    const groups = [...this.#groups.values()];
    const strays = groups.filter(({ filing }) => !filing);
    const gapsOf = ({ key }: Group): string =>
      Object.values(key)
        .map((part) => part === null)
        .join();
    const claimed = new Set<Group>();
    for (const { key: pattern } of new Map(
      strays.map((stray) => [gapsOf(stray), stray]),
    ).values()) {
      for (const group of groups) {
        const stray = group.filing && this.#groups.get(keyText(group.key, pattern));
        if (!stray) continue;
        group.isRejected = true;
        group.line = Math.min(group.line, stray.line);
        group.lastLine = Math.max(group.lastLine, stray.lastLine);
        claimed.add(stray);
      }
    }
    return claimed;
  }
}
