import { byPlace, formatMoney, toFinding } from '@fisc/formats';
import type { PositionalRow, Positions } from '@fisc/formats';
import type { Item } from '../items.js';
import type { Finding, ReadBatch, ReadContext, ReadSummary, Source } from '../program.js';
import type { Register, Standing } from '../register.js';
import { arrivalOf } from './calendar.js';
import { arrangementOf, checkFiler, configurationFor } from './configuration.js';
import { taxType, type ClientColumns, type Edit, type Filing, type Placement } from './filing.js';
import type { Form, FormSettings } from './form.js';
import { faultsThatCount } from './payment.js';

type ClientRow = PositionalRow<ClientColumns>;

/** So many rows and certificates are worth a round trip to the register. */
const enquirySize = 1000;

async function* gathered<Row extends ClientRow>(
  batches: AsyncIterable<Row[]>,
): AsyncGenerator<Row[]> {
  let [rows, size]: [Row[], number] = [[], 0];
  for await (const batch of batches) {
    for (const row of batch) {
      rows.push(row);
      size += 1 + row.repeats.length;
      if (size < enquirySize) continue;
      yield rows;
      [rows, size] = [[], 0];
    }
  }
  yield rows;
}

async function standingsOf<Defined extends ClientColumns, Repeated extends Positions>(
  rows: readonly PositionalRow<Defined, Repeated>[],
  form: Pick<Form<Defined, Repeated, FormSettings>, 'enquiry'>,
  register: Register | undefined,
): Promise<Map<number, Standing | null | undefined>> {
  if (!register) return new Map();
  const asked = rows.flatMap((row) => {
    const { ben, permit, periodEnd } = (row as ClientRow).values;
    if (!row.isAligned || permit === null || periodEnd === null) return [];
    const { since, credentials = [] } = form.enquiry?.(periodEnd, row) ?? {};
    const all = [{ kind: 'ben', value: ben ?? '' } as const, ...credentials];
    return { line: row.line, taxType, taxpayerId: permit, periodEnd, since, credentials: all };
  });
  const standings = await register.standings(asked);
  return new Map(asked.map(({ line }, index) => [line, standings[index]]));
}

function findingsOf<Subject extends Filing>(
  filing: Subject,
  edits: readonly Edit<Subject>[],
): readonly Finding[] {
  if (!filing.row.isAligned) return filing.row.faults;
  const broken = edits.flatMap(({ rule, check }) =>
    [check(filing) ?? []].flat().map((problem) => toFinding(rule, problem)),
  );
  return [...faultsThatCount(filing.row), ...broken].sort(byPlace);
}

function placementOf({ line, lastLine, values }: ClientRow, isSound: boolean): Placement {
  const { permit: taxpayerId, periodEnd } = values;
  const outcome = isSound ? 'accepted' : 'rejected';
  return { line, lastLine, outcome, taxpayerId, taxType, taxTypeCode: null, periodEnd };
}

/** Names the permit and period of a row that is marked as an original. */
function originalOf({ values }: PositionalRow): string | undefined {
  return values.returnType === 'O' ? `${values.permit} ${values.periodEnd}` : undefined;
}

export async function* readForm<
  Defined extends ClientColumns,
  Repeated extends Positions,
  Settings extends FormSettings,
>(
  form: Form<Defined, Repeated, Settings>,
  source: Source,
  context: ReadContext,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const settings = form.settings.parse(context.settings) as Settings;
  const configuration = configurationFor(context.filer, settings.configurations);
  const opened = await form.file.open(source, arrangementOf(configuration, form.layout));
  const aboutTheFile = [...checkFiler(context.filer, settings.configurations), ...opened.findings];
  yield { items: [], findings: aboutTheFile };
  if (!opened.rows) return { rejected: true, totals: { rows: 0 }, identity: null };

  const arrival = arrivalOf(context);
  const dueDateOf = form.dueDates?.(settings);
  const originals = new Map<string | undefined, number>();
  const totals = { rows: 0, withholding: 0n, debits: 0n };
  // The file has the one layout, so each of its rows has that layout's values.
  const batches = opened.rows() as AsyncIterable<PositionalRow<Defined, Repeated>[]>;
  for await (const rows of gathered(batches)) {
    const standings = await standingsOf(rows, form, context.register);
    const items: Item[] = [];
    const findings: (readonly Finding[])[] = [];
    for (const row of rows) {
      const { periodEnd } = (row as ClientRow).values;
      const standing = standings.get(row.line) ?? null;
      const dueDate =
        standing && periodEnd && (dueDateOf?.(periodEnd, standing) ?? standing.dueDate);
      const original = originalOf(row);
      const filing = { row, arrival, standing, dueDate, earlierOriginal: originals.get(original) };
      const found = findingsOf(filing, form.edits);
      const isSound = found.every(({ severity }) => severity === 'warning');
      if (isSound && original) originals.set(original, row.line);
      findings.push(found);
      items.push(...form.items(filing, placementOf(row, isSound)));
      const withheld: unknown = (row as PositionalRow).values.withholding;
      if (typeof withheld === 'bigint') totals.withholding += withheld;
    }
    for (const item of items) if (item.kind === 'debit_request') totals.debits += item.amount ?? 0n;
    totals.rows += rows.length;
    yield { items, findings: findings.flat() };
  }
  return {
    rejected: false,
    totals: {
      rows: totals.rows,
      withholding: formatMoney(totals.withholding),
      ...('method' in form.layout.columns && { debits: formatMoney(totals.debits) }),
    },
    identity: `${form.id}:${opened.identity()}`,
  };
}
