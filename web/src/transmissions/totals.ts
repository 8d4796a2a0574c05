import { showNumber } from '../display/counts';
import { showQuantity } from '../returns/quantity';

/** A program names its totals in camel case, and gives counts, and sums with two decimals. */
export function totalOf({ name, value }: { name: string; value: string }): [string, string] {
  const label = name
    .replace(/(?<=[a-z])[A-Z]/g, ' $&')
    .replace(/^./, (first) => first.toUpperCase());
  if (/^\d+$/.test(value)) return [label, showNumber(Number(value))];
  if (!/^-?\d+\.\d\d$/.test(value)) return [label, value];
  const unit = /gallons/i.test(name) ? 'gallons' : null;
  return [label.startsWith('Total') ? label : `Total ${label}`, showQuantity(value, unit)];
}
