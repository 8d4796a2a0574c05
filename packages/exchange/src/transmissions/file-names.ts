import type { Transmission, Vault } from '@fisc/db';
import { maskTypedNumbers } from '@fisc/ledger';

type StoredNames = Pick<Transmission, 'fileName' | 'filer' | 'namesSealed'>;

interface Names {
  readonly fileName: string;
  readonly filer?: string;
}

function plain(name: string): string {
  return [...name.replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, '').trim()].slice(-255).join('') || 'unnamed';
}

/** The name as text that can be shown, and kept: filers name files after their FEINs. */
export function cleanName(name: string): string {
  // An acknowledgment is saved under this name, and not every system allows a star in one.
  return maskTypedNumbers(plain(name), 'x');
}

export function storeNames(vault: Vault, given: Names): StoredNames {
  const sent = { fileName: plain(given.fileName), filer: given.filer ? plain(given.filer) : null };
  const shown = { fileName: cleanName(sent.fileName), filer: sent.filer && cleanName(sent.filer) };
  const isMasked = shown.fileName !== sent.fileName || shown.filer !== sent.filer;
  return {
    ...shown,
    namesSealed: isMasked ? vault.seal('file-names', JSON.stringify(sent)) : null,
  };
}

/** For the program that reads the file, which may check its name or look up its filer. */
export function namesAsSent(vault: Vault, stored: StoredNames): Names {
  const { fileName, filer } = stored.namesSealed
    ? (JSON.parse(vault.open('file-names', stored.namesSealed).toString()) as StoredNames)
    : stored;
  return { fileName, filer: filer ?? undefined };
}
