import type { x12 } from '@fisc/formats';
import { productName } from '../../fuel/index.js';
import type { ReturnLine } from '../../items.js';
import type { ReportCode } from '../codes/forms.js';
import { endOfMonth } from '../../tax-813/index.js';
import type { Heading } from '../heading.js';
import type { Values } from '../values.js';

/** What a TFS T2 loop says: the front page of a form, or of the two that a supplier files. */
export interface Cover {
  readonly code: ReportCode;
  readonly tfs: x12.Segment;
  readonly terminal: string | null;
  /** The REF that says there was no activity. */
  readonly idle: x12.Segment | undefined;
  readonly date: x12.Segment | undefined;
  /** A supplier's TIA 5003 or a transporter's TIA 5004, and its figures. */
  readonly total: x12.Segment | undefined;
  readonly dollars: bigint | null;
  readonly gallons: bigint | null;
  readonly inventories: readonly ReturnLine[];
  /** Null if it gives none. */
  readonly endingInventory: bigint | null;
}

const inventoryKinds = {
  BI: { name: 'Beginning inventory', other: 'EI' },
  EI: { name: 'Ending inventory', other: 'BI' },
} as const;

function readInventories(values: Values, report: x12.Loop): ReturnLine[] {
  const groups = report.findLoops('FGS');
  const numberOf = ({ first }: x12.Loop): string => `${first.value(1)}/${first.value(3)}`;
  const given = new Set(groups.map(numberOf));
  const lines = new Map<string, ReturnLine>();
  for (const group of groups) {
    const fgs = group.first;
    const { name, other } = inventoryKinds[group.is('FGS*BI') ? 'BI' : 'EI'];
    const code = values.product(fgs, 3)?.code;
    const amount = values.gallons(group.find('TIA')) ?? 0n;
    const number = numberOf(group);
    if (code && lines.has(number))
      values.refuse('inventory-repeat', fgs, 3, 'has this inventory twice. Add the two together.');
    else if (code && !given.has(`${other}/${code}`)) {
      const fault = `has no ${inventoryKinds[other].name.toLowerCase()}. Add an FGS ${other}, with 0 gallons if there were none.`;
      values.refuse('inventory-pair', fgs, 3, fault);
    }
    const label = `${name}: ${productName(code ?? '') ?? `product ${code ?? 'unknown'}`}`;
    lines.set(number, { number, label, amount, unit: 'gallons' });
  }
  return [...lines.values()].sort((a, b) => (a.number < b.number ? -1 : 1));
}

export function readCover(values: Values, report: x12.Loop, { periodEnd }: Heading): Cover {
  const tfs = report.first;
  const code = tfs.value(2, 1) as ReportCode;
  const [date, total] = [report.find('DTM'), report.find('TIA')];
  const month = endOfMonth(date?.date(2) ?? null);
  if (code === 'SDR' && date && month && periodEnd && month !== periodEnd) {
    const fault = "is not in the filing's period. Send each month in a set of its own.";
    values.refuse('period', date, 2, fault);
  }
  const inventories = readInventories(values, report);
  const ending = inventories.filter(({ number }) => number.startsWith('EI'));
  return {
    ...{ code, tfs, date, total, inventories },
    terminal: code === 'TOR' ? values.terminal(tfs, 6) : null,
    idle: report.find('REF*BE'),
    dollars: code === 'SDR' ? values.dollars(total) : null,
    gallons: values.gallons(total),
    endingInventory: ending.length > 0 ? ending.reduce((sum, line) => sum + line.amount, 0n) : null,
  };
}
