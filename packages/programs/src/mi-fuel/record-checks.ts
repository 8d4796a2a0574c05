import { listOf, quote, type Problem } from '@fisc/formats';
import { isShipment, productName } from '../fuel/index.js';
import { isWithin, supplierSchedules, taxTypes, terminalSchedules } from './codes.js';
import { tiaValues, unexplainedTia, type ProductLimit, type TiaValue } from './codes.js';
import type { FuelRow, LoadRow, TiaRow, ZeroRow } from './layouts.js';
import type { RuleName } from './rules.js';

// What can be told from one record. Each is given only rows whose cells could all be read.

export type Breach = readonly [RuleName, Problem];
type Breaches = Generator<Breach>;

const measures = ['net', 'gross', 'billed'] as const;

/** @param allowed The agency's own list, or an empty one. */
export function* checkProduct(row: LoadRow | TiaRow, allowed: ReadonlySet<string>): Breaches {
  const code = row.values.product ?? '';
  const at = (message: string): Problem => row.problem('product', message);
  if (code === '000')
    yield [
      'product',
      at(
        'Product 000 is for a zero activity record, which has no schedule. Give the product, or clear the schedule.',
      ),
    ];
  else if (allowed.size > 0 && !allowed.has(code))
    yield ['product', at(`Product ${code} is not on the agency's list. Use one that is.`)];
  else if (allowed.size === 0 && productName(code) === null)
    yield ['unknown-product', at(`Product ${code} is not a uniform code. Check it.`)];
}

function* checkSuited(row: LoadRow | TiaRow, what: string, only?: ProductLimit): Breaches {
  const code = row.values.product ?? '';
  if (!only || productName(code) === null || isWithin(only, code)) return;
  const message = `${what} is for ${only.name}, and product ${code} is not. Check both.`;
  yield ['unsuited-product', row.problem('product', message)];
}

function* checkEnd(row: LoadRow, end: 'origin' | 'destination', isNeeded: boolean): Breaches {
  const terminal = row.values[`${end}Terminal`];
  if (terminal && !/^[TR]\d\d[A-Z]{2}\d{4}$/.test(terminal)) {
    const message = `${quote(terminal)} is not an IRS terminal code. Unless it is a storage site's EPA code, correct it.`;
    yield ['storage-site', row.problem(`${end}Terminal`, message)];
  }
  const blank = ([`${end}City`, `${end}State`] as const).find((key) => !row.values[key]);
  if (terminal || !blank || !isNeeded) return;
  yield [
    end,
    row.problem(blank, `The load has no ${end}. Give its terminal code, or its city and state.`),
  ];
}

function* checkParties(row: LoadRow): Breaches {
  const { schedule, mode, partyTin } = row.values;
  const holder = (['partyName', 'partyTin'] as const).find((key) => !row.values[key]);
  if (schedule === '4A' && holder)
    yield [
      'position-holder',
      row.problem(
        holder,
        "A disbursement needs its position holder's name and FEIN. Fill both in.",
      ),
    ];
  if (schedule === '2A' && partyTin)
    yield [
      'receipt-holder',
      row.problem('partyTin', "A receipt takes no position holder's FEIN. Leave it blank."),
    ];
  const carrier = (['carrierName', 'carrierTin'] as const).find((key) => !row.values[key]);
  if (carrier && mode !== 'RT' && isShipment(mode ?? ''))
    yield [
      'carrier',
      row.problem(
        carrier,
        'The carrier is not fully named. Give its name and FEIN if you have them.',
      ),
    ];
}

export function* checkLoad(row: LoadRow): Breaches {
  const { values } = row;
  const code = values.schedule ?? '';
  const isTerminal = values.taxType === 'TO';
  const schedule = (isTerminal ? terminalSchedules : supplierSchedules)[code];
  const isDiversion = schedule?.direction === 'diversion';
  yield* checkSuited(row, `Schedule ${code}`, schedule?.only);
  if (schedule?.isExport && (values.exportState ?? 'MI') === 'MI')
    yield [
      'export-state',
      row.problem(
        'exportState',
        `Schedule ${code} is for exports. Name the state that the fuel went to.`,
      ),
    ];
  yield* checkParties(row);
  if ((values.date ?? '') > (values.periodEnd ?? ''))
    yield [
      'late-load',
      row.problem(
        'date',
        'The load is dated after the period. Check the date, or report it in its own month.',
      ),
    ];
  yield* checkEnd(row, 'origin', !isTerminal);
  yield* checkEnd(row, 'destination', !isDiversion && code !== '2A');
  if (isDiversion && (values.destinationState ?? 'MI') === 'MI') {
    const which = code === '11A' ? 'was first bound for' : 'really went to';
    yield [
      'diversion-state',
      row.problem(
        'destinationState',
        `On schedule ${code}, name the other state: the one that the load ${which}.`,
      ),
    ];
  }
  if (measures.every((key) => values[key] === null))
    yield [
      'gallons',
      row.problem('net', 'The load has no gallons. Give net, gross or billed gallons.'),
    ];
  else if (code === '4A' && values.gross === null)
    yield [
      'gross-gallons',
      row.problem('gross', 'A disbursement needs its gross gallons. Fill them in.'),
    ];
}

function* checkUnused(row: TiaRow | ZeroRow): Breaches {
  // Each key is of the row's own layout.
  const any = row as FuelRow as LoadRow;
  for (const [key, { name, usage }] of Object.entries(row.layout.columns)) {
    const column = key as keyof LoadRow['values'];
    if (usage !== 'unused' || /^0*$/.test(any.text(column))) continue;
    yield [
      'unused-column',
      any.problem(column, `${name} is not read in this kind of record. Leave it blank.`),
    ];
    return;
  }
}

export function tiaValueOf({ values }: TiaRow): TiaValue | undefined {
  const written = [values.tfsCode, values.tiaCode, values.subCode].join();
  const { role } = taxTypes[values.taxType ?? 'SU'];
  return [...tiaValues, unexplainedTia].find(
    (each) => each.role === role && each.codes.join() === written,
  );
}

export function* checkTia(row: TiaRow): Breaches {
  const tia = tiaValueOf(row);
  yield* checkUnused(row);
  if (!tia) {
    const { role } = taxTypes[row.values.taxType ?? 'SU'];
    const choices = tiaValues
      .filter((each) => each.role === role)
      .map(({ codes }) => codes.filter(Boolean).join(' with '));
    yield [
      'tia-code',
      row.problem(
        'tiaCode',
        `These codes name no line of a ${role}'s report. Use ${listOf(choices)}.`,
      ),
    ];
    return;
  }
  if (tia === unexplainedTia)
    yield [
      'tia-unexplained',
      row.problem(
        'tfsCode',
        'S04A is on no line of the form. The amount is kept, and changes no tax. Check the code.',
      ),
    ];
  yield* checkSuited(row, `Line ${tia.line}`, tia.only);
  if (tia.unit && (row.values.value ?? 0n) % 100n !== 0n)
    yield [
      'tia-gallons',
      row.problem('value', 'Gallons have no decimals. Round them, with a half going up.'),
    ];
}

export function* checkZero(row: ZeroRow): Breaches {
  const { values } = row;
  yield* checkUnused(row);
  const measure = measures.find((key) => values[key]);
  if (measure)
    yield [
      'zero-gallons',
      row.problem(
        measure,
        'A zero activity record has no gallons. Write 0, or give the schedule and product of the load.',
      ),
    ];
  if (values.returnType === 'A' && values.taxType !== 'TO')
    yield [
      'zero-amendment',
      row.problem(
        'returnType',
        'An amendment adds to what was filed, so zero would change nothing. Write O, or back out each load with negative gallons.',
      ),
    ];
}
