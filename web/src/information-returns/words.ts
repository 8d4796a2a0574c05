import type { StatusWord } from '../display/status';

export function agreement(agrees: boolean): StatusWord {
  return agrees ? { label: 'Agrees', tone: 'good' } : { label: 'Differs', tone: 'bad' };
}

export function standingOf(filed: { isReplaced: boolean; agrees?: boolean | null }): StatusWord {
  if (filed.isReplaced) return { label: 'Replaced', tone: 'quiet' };
  if (filed.agrees === false) return { label: 'Differs from Ledger', tone: 'bad' };
  return { label: filed.agrees ? 'Agrees with Ledger' : 'Filed', tone: 'good' };
}
