import { divideRounding, formatScaled } from '@fisc/formats';
import type { Field, RecordLine } from '@fisc/formats';
import type { ScheduleLine } from '../../return-parts.js';

/** A figure of a record, and what its neighbors say that it should be. */
export interface Working {
  readonly line: RecordLine;
  readonly field: Field<bigint>;
  /** The figure's decimals. */
  readonly scale: number;
  /** Finishes "…, and", up to the first of `gives`. */
  readonly how: string;
  /** Any of these is right. */
  readonly gives: readonly [bigint, ...bigint[]];
  /** What rounding may account for. */
  readonly within?: bigint;
}

export function figure(field: Field<bigint>, line: RecordLine): bigint {
  return field.read(line) ?? 0n;
}

export function sumOf(field: Field<bigint>, lines: readonly RecordLine[]): bigint {
  return lines.reduce((sum, line) => sum + figure(field, line), 0n);
}

// prettier-ignore
const travelScales = {
  miles: 0, taxableMiles: 0, mpg: 2, taxableGallons: 0, paidGallons: 0, netGallons: 0,
  rate: 4, tax: 2, interest: 2,
};

/** One fuel in one jurisdiction, as a return's schedule and a transmittal both have it. */
export type Travel = Readonly<Record<keyof typeof travelScales | 'due', Field<bigint>>>;

export function travelDetails(
  fields: Travel,
  line: RecordLine,
): NonNullable<ScheduleLine['details']> {
  return Object.entries(travelScales).flatMap(([key, scale]) => {
    const field = fields[key as keyof Travel];
    const value = field.read(line);
    return value === null ? [] : [[field.name, formatScaled(value, scale)] as const];
  });
}

/** The columns of IFTA-101. A surcharge is on the taxable gallons, and its line may lack the rest. */
export function travelWorkings(fields: Travel, line: RecordLine): Working[] {
  const of = (key: keyof Travel): bigint => figure(fields[key], line);
  const taxOn = (key: keyof Travel): bigint => divideRounding(of(key) * of('rate'), 100n);
  const isSurcharge = of('paidGallons') === 0n && of('netGallons') === 0n;
  const gallons = of('mpg') > 0n ? divideRounding(of('taxableMiles') * 100n, of('mpg')) : 0n;
  // prettier-ignore
  const workings: (Omit<Working, 'line'> | false)[] = [
    gallons !== 0n && { field: fields.taxableGallons, scale: 0, how: 'the taxable miles at that MPG give', gives: [gallons], within: 1n },
    !isSurcharge   && { field: fields.netGallons,     scale: 0, how: 'taxable less tax paid gallons give', gives: [of('taxableGallons') - of('paidGallons')] },
    { field: fields.tax, scale: 2, how: 'the gallons at that rate give', gives: [taxOn('netGallons'), taxOn('taxableGallons')], within: 1n },
    { field: fields.due, scale: 2, how: 'tax and interest give',         gives: [of('tax') + of('interest')] },
  ];
  return workings.flatMap((working) => (working ? [{ ...working, line }] : []));
}
