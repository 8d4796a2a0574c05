import type { AgencyDb, Enrolment } from '@fisc/db';
import { openBooks, Refusal, transact, type Author, type Ledger } from '@fisc/ledger';
import { recordEvent } from './enrolment.js';
import type { Pin } from './pin.js';

export const pinTries = 3;

interface Try {
  readonly accountId: bigint;
  readonly pin: Pin;
}

function locked(): Refusal {
  const message = `The PIN is locked after ${pinTries} wrong tries. Ask the agency to reset it.`;
  return new Refusal('PIN_LOCKED', message, 'pin');
}

async function countWrong(
  ledger: Ledger,
  db: AgencyDb,
  enrolment: Enrolment,
  author: Author,
): Promise<Refusal> {
  const wrongPins = enrolment.wrongPins + 1;
  await db.enrolment.update({ where: { id: enrolment.id }, data: { wrongPins } });
  const left = pinTries - wrongPins;
  if (left > 0) {
    const message = `The PIN is wrong. ${left === 1 ? 'One try is' : `${left} tries are`} left.`;
    return new Refusal('WRONG_PIN', message, 'pin');
  }
  const reason = `The PIN was wrong ${pinTries} times running`;
  const books = await openBooks(ledger, db, { kind: 'lockPin', author, reason });
  await recordEvent(books, enrolment, 'PIN_LOCKED');
  return locked();
}

/** Refuses a wrong PIN once the try is committed. Tries wait for each other, so none is free. */
export async function checkPin(
  ledger: Ledger,
  { accountId, pin }: Try,
  author: Author,
): Promise<Enrolment> {
  const result = await transact(ledger, { trial: false }, async (db) => {
    await db.$executeRaw`
      SELECT FROM enrolment WHERE agency_id = ${ledger.agency.id} AND account_id = ${accountId}
      FOR NO KEY UPDATE`;
    const where = { accountId, status: { not: 'ENDED' } } as const;
    const enrolment = await db.enrolment.findFirst({ where });
    if (!enrolment) {
      return new Refusal('NOT_FOUND', 'The account is not enrolled for ACH debit.', 'accountId');
    }
    if (enrolment.wrongPins >= pinTries) return locked();
    if (!(await pin.matches(ledger.vault, enrolment.pinSealed))) {
      return countWrong(ledger, db, enrolment, author);
    }
    return db.enrolment.update({ where: { id: enrolment.id }, data: { wrongPins: 0 } });
  });
  if (result instanceof Refusal) throw result;
  return result;
}

/** Admits a taxpayer's own request. The PIN that staff issued serves only to choose another. */
export async function admitTaxpayer(ledger: Ledger, given: Try, author: Author): Promise<void> {
  const { pinMustChange } = await checkPin(ledger, given, author);
  if (pinMustChange) {
    const message = 'This is the PIN that was issued. Choose your own before you use it.';
    throw new Refusal('PIN_MUST_CHANGE', message, 'pin');
  }
}
