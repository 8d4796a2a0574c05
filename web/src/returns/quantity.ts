import { showMoney } from '../display/money';

/** A line's amount as dollars, or with its unit: "1,200 gallons". */
export function showQuantity(amount: string, unit: string | null): string {
  const money = showMoney(amount);
  return unit ? `${money.replace('$', '').replace(/\.00$/, '')} ${unit}` : money;
}
