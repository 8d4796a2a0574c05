import { lockName, maskIfTin, type Books } from '@fisc/ledger';

/** Partners share so many locks, so that a file from thousands cannot exhaust PostgreSQL's. */
const lockCount = 64;

/** @param partner As `qualifier:id`, which may hold a TIN. */
export function partnerHash({ vault }: Books, partner: string): Buffer<ArrayBuffer> {
  return vault.hash('interchange', partner);
}

export function shownPartner(partner: string): string {
  return maskIfTin(partner.slice(partner.indexOf(':') + 1)).slice(0, 15);
}

/** Whoever uses or checks a partner's control numbers holds this until the transaction ends. */
export async function lockPartnerHashes(
  { db, agency }: Books,
  hashes: readonly Uint8Array[],
): Promise<void> {
  const locks = new Set(hashes.map(([first = 0]) => first % lockCount));
  for (const lock of [...locks].sort((a, b) => a - b))
    await lockName(db, `x12 partners ${agency.id} ${lock}`);
}

export function lockPartners(books: Books, partners: readonly string[]): Promise<void> {
  return lockPartnerHashes(
    books,
    partners.map((partner) => partnerHash(books, partner)),
  );
}
