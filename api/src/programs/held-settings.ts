import { loadSettings, type SettingsInHand } from '@fisc/exchange';
import type { Context } from '../graphql/context.js';

/** Read once for a request, however many of its fields name a program. */
export function heldSettings({ ledger, rows }: Context): Promise<SettingsInHand> {
  return rows.once('settings', () => loadSettings(ledger));
}
