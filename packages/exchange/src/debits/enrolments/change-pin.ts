import { command, input, Refusal, showAccount } from '@fisc/ledger';
import { z } from 'zod';
import { checkPin } from './check-pin.js';
import { lockEnrolment, recordEvent } from './enrolment.js';
import { issuePin, pinInput } from './pin.js';

export const changePin = command({
  kind: 'changePin',
  input: z.object({ accountId: input.id, pin: pinInput, newPin: pinInput }),
  async admit(ledger, given, author) {
    await checkPin(ledger, given, author);
  },
  async run(books, { accountId, pin, newPin }) {
    if (newPin.equals(pin)) {
      throw new Refusal('INVALID_INPUT', 'The new PIN must differ from the old.', 'newPin');
    }
    const data = { pinSealed: await newPin.seal(books.vault), pinMustChange: false };
    const enrolment = await lockEnrolment(books, accountId);
    await books.db.enrolment.update({ where: { id: enrolment.id }, data });
    await recordEvent(books, enrolment, 'PIN_CHANGED');
    const summary = [`Changes the PIN of ${showAccount(enrolment.account)}.`];
    return { accountId, enrolmentId: enrolment.id, summary };
  },
});

/** For a PIN that is locked or forgotten. */
export const resetPin = command({
  kind: 'resetPin',
  issues: 'pin',
  input: z.object({ accountId: input.id }),
  async run(books, { accountId }) {
    const { secret, columns } = await issuePin(books.vault);
    const enrolment = await lockEnrolment(books, accountId);
    await books.db.enrolment.update({ where: { id: enrolment.id }, data: columns });
    await recordEvent(books, enrolment, 'PIN_RESET');
    const summary = [
      `Issues a new PIN for ${showAccount(enrolment.account)}. The old one is void.`,
    ];
    return { accountId, enrolmentId: enrolment.id, secret, summary };
  },
});
