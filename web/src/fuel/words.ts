import { showMoney } from '../display/money';
import type { StatusWord } from '../display/status';
import type { FuelFinding, FuelParty, FuelPartyStatus } from '../generated/graphql';

export const findings: Record<FuelFinding, string> = {
  OMITTED: 'Left Out',
  NOT_FILED: 'Not Filed',
  GALLONS_DIFFER: 'Gallons Differ',
};

export const parties: Record<FuelParty, string> = {
  TERMINAL: 'Terminal',
  SUPPLIER: 'Supplier',
  CARRIER: 'Carrier',
};

export const absences: Partial<Record<FuelPartyStatus, StatusWord>> = {
  OMITTED: { label: findings.OMITTED, tone: 'bad' },
  NOT_FILED: { label: findings.NOT_FILED, tone: 'warning' },
};

/** `7950.00` as `7,950`. */
export function showGallons(gallons: string | null): string | null {
  return gallons && showMoney(gallons).replace('$', '').replace(/\.00$/, '');
}

export function showMonth(date: string): string {
  return new Date(date).toLocaleDateString('en-US', {
    month: 'long',
    year: 'numeric',
    timeZone: 'UTC',
  });
}
