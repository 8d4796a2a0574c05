import type { IsoDate } from '@fisc/db';
import { setSetting, type Books } from '@fisc/ledger';

/** These hold bank account numbers and senders' ids, which may be FEINs. */
type SealedName = 'program' | 'convention';

export type SettingsInHand = Pick<Books, 'agency' | 'vault' | 'settings'>;

/** A declared table is not here, but in a file of its own: see `openPart`. */
export function openSetting(
  { settings, vault }: SettingsInHand,
  name: SealedName,
  subject: string,
  on: IsoDate,
): unknown {
  const found = settings.find(name, subject, on);
  if (!found || !('sealed' in found)) return undefined;
  return JSON.parse(vault.open('setting', Buffer.from(found.sealed, 'base64')).toString());
}

export async function sealSetting(
  books: Books,
  setting: { name: SealedName; subject: string; effectiveFrom: IsoDate; value: unknown },
): Promise<void> {
  const sealed = books.vault.seal('setting', JSON.stringify(setting.value)).toString('base64');
  await setSetting.run(books, { ...setting, value: { sealed } });
}
