import type { LocalityExportKind, LocalityKind } from '../generated/graphql';

export const localityKinds: Record<LocalityKind, string> = { CITY: 'City', COUNTY: 'County' };

export const exportKinds: Record<LocalityExportKind, string> = {
  RETURNS: 'Returns',
  PAYMENTS: 'Payments',
  DEBITS: 'Returned Payments',
};

/** The outside administrators go by their codes. */
export function showAdministrator(code: string): string {
  return { STATE: 'State', SELF: 'Self' }[code] ?? code;
}
