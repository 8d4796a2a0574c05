import * as exchange from '@fisc/exchange';
import { closeAccount, reopenAccount } from '@fisc/ledger';
import { activeAccount, bank, day, useDesks } from './desk.js';

const openDesk = useDesks();
const codeOf = async (result) => (await result).code ?? 'DONE';

test('only an open account of the agency enrolls, once, with a sound bank account', async () => {
  const [desk, other] = [await openDesk(), await openDesk()];
  const [accountId, closed] = [await desk.register('1'), await desk.register('2')];
  await desk.act(closeAccount, { accountId: closed });
  const enrol = (more) => desk.attempt(exchange.enrol, { ...bank, accountId, ...more });

  expect(await enrol({ accountId: await other.register('1') })).toMatchObject({
    code: 'NOT_FOUND',
  });
  expect(await enrol({ accountId: closed })).toMatchObject({ code: 'NOT_ALLOWED' });
  expect(await enrol({ routingNumber: '123456789' })).toMatchObject({ field: 'routingNumber' });
  expect(await enrol({ bankAccountNumber: '12' })).toMatchObject({ field: 'bankAccountNumber' });
  const twice = await Promise.all([enrol(), enrol()]);
  expect(twice.map(({ code }) => code).sort()).toEqual(['ALREADY_EXISTS', undefined]);
  expect(twice.find(({ summary }) => summary).summary).toEqual([
    'Enrolls Sales account 1 (Taxpayer 1) for debits from checking account ****1234 at bank 123456780.',
    'A prenote tests it on 08/25/2026, and debits can settle from 08/28/2026.',
  ]);
});

test('a PIN is told once: not to a preview, a retry or the history', async () => {
  const desk = await openDesk();
  const input = { ...bank, accountId: await desk.register('1') };
  const enrol = (more) => desk.act(exchange.enrol, input, { idempotencyKey: 'one', ...more });
  expect(await enrol({ preview: true })).not.toHaveProperty('secret');
  const { secret } = await enrol();
  expect(secret).toMatch(/^\d{6}$/);
  expect(await enrol()).not.toHaveProperty('secret');
  const { outcome } = await desk.db.action.findFirst({ where: { kind: 'enrol' } });
  expect(Object.keys(outcome).sort()).toEqual(['accountId', 'enrolmentId', 'summary']);
});

async function taxpayer() {
  const desk = await openDesk();
  const { accountId, pin: issued } = await activeAccount(desk);
  let cents = 10;
  const pay = (pin, request) =>
    desk.attempt(
      exchange.requestDebit,
      desk.request(accountId, `1.${cents++}`, '2026-09-02', { pin }),
      request,
    );
  const change = (pin, newPin, request) =>
    desk.attempt(exchange.changePin, { accountId, pin, newPin }, request);
  return { desk, accountId, issued, pay, change };
}

test('the issued PIN serves only to choose another', async () => {
  const { issued, pay, change } = await taxpayer();
  expect(await codeOf(pay(issued))).toBe('PIN_MUST_CHANGE');
  expect(await change(issued, issued)).toMatchObject({ field: 'newPin' });
  expect(await change(issued, '12a4')).toMatchObject({ field: 'newPin' });
  expect(await codeOf(change(issued, '0420', { idempotencyKey: 'k' }))).toBe('DONE');
  expect(await change(issued, '0420', { idempotencyKey: 'k' })).toMatchObject({ replayed: true });
  expect(await codeOf(pay(issued))).toBe('WRONG_PIN');
  expect(await codeOf(pay('0420'))).toBe('DONE');
});

test('three wrong PINs running lock it, previews too, until staff reset it', async () => {
  const { desk, accountId, issued, pay, change } = await taxpayer();
  await change(issued, '0420');
  await pay('1111');
  await pay('1111');
  expect(await codeOf(pay('0420'))).toBe('DONE');

  expect((await pay('1111')).message).toBe('The PIN is wrong. 2 tries are left.');
  expect((await pay('1111', { preview: true })).message).toBe('The PIN is wrong. One try is left.');
  expect(await codeOf(change('1111', '2222'))).toBe('PIN_LOCKED');
  expect(await codeOf(pay('0420'))).toBe('PIN_LOCKED');
  await desk.schedule(accountId, '7.00', '2026-09-02');

  const { secret } = await desk.act(exchange.resetPin, { accountId });
  expect(await codeOf(pay(secret))).toBe('PIN_MUST_CHANGE');
  await change(secret, '9753');
  expect(await codeOf(pay('9753'))).toBe('DONE');
  expect(await desk.history(accountId)).toEqual([
    'ENROLLED',
    'PRENOTE_SENT',
    'PIN_CHANGED',
    'PIN_LOCKED',
    'PIN_RESET',
    'PIN_CHANGED',
  ]);
});

test('wrong PINs sent at once get no more tries', async () => {
  const { pay } = await taxpayer();
  const codes = await Promise.all(
    ['1111', '2222', '3333', '4444', '5555'].map((pin) => codeOf(pay(pin))),
  );
  expect(codes.sort()).toEqual([...Array(3).fill('PIN_LOCKED'), 'WRONG_PIN', 'WRONG_PIN']);
});

test('equal PINs have unlike hashes', async () => {
  const desk = await openDesk();
  const hashes = new Set();
  for (const number of ['1', '2']) {
    const { accountId, pin } = await desk.enrol(number);
    await desk.act(exchange.changePin, { accountId, pin, newPin: '80081355' });
    const stored = desk.ledger.vault.open('pin', (await desk.enrolment(accountId)).pinSealed);
    expect(stored.includes('80081355')).toBe(false);
    hashes.add(stored.subarray(-32).toString('hex'));
  }
  expect(hashes.size).toBe(2);
});

test('a changed bank account is prenoted, and scheduled debits wait for it', async () => {
  const desk = await openDesk();
  const { accountId } = await activeAccount(desk);
  const soon = await desk.schedule(accountId, '1.00', '2026-09-02');
  const later = await desk.schedule(accountId, '1.00', '2026-09-15');
  const change = (more) =>
    desk.attempt(exchange.changeBankAccount, { ...bank, accountId, ...more });
  expect(await codeOf(change())).toBe('ALREADY_DONE');
  expect((await change({ bankAccountNumber: '55-0099 8877' })).summary.slice(1)).toEqual([
    'A prenote tests it on 09/01/2026, and debits can settle from 09/04/2026.',
    'Draws 2 scheduled debits on it.',
    'Puts off 1 debit until 09/04/2026, which may be late.',
  ]);
  expect(day((await desk.debit(soon)).settlementDate)).toBe('2026-09-04');
  expect(day((await desk.debit(later)).settlementDate)).toBe('2026-09-15');

  await desk.runOn('2026-08-31T19:00');
  expect(await desk.fileText('2026-09-01')).toContain('6281234567805500998877 ');
  await desk.runOn('2026-09-03T19:00');
  expect(await desk.fileText('2026-09-04')).toContain('6271234567805500998877 ');
});

test('ending an enrollment cancels what has not gone, and the account can enroll again', async () => {
  const { desk, accountId, issued, change } = await taxpayer();
  const gone = await desk.schedule(accountId, '1.00', '2026-09-01');
  const waiting = await desk.schedule(accountId, '1.00', '2026-09-15');
  await desk.runOn('2026-08-31T19:00');
  await desk.act(exchange.endEnrolment, { accountId });
  await desk.act(closeAccount, { accountId });
  await desk.runOn('2026-09-01');
  expect([(await desk.debit(gone)).status, (await desk.debit(waiting)).status]).toEqual([
    'SETTLED',
    'CANCELLED',
  ]);
  expect((await desk.period(accountId, '2026-07-31')).resources).toBe('1.00');
  expect(await codeOf(change(issued, '0420'))).toBe('NOT_FOUND');
  expect(await codeOf(desk.attempt(exchange.endEnrolment, { accountId }))).toBe('NOT_FOUND');

  await desk.act(reopenAccount, { accountId });
  await desk.act(exchange.enrol, { ...bank, accountId });
  expect(await desk.history(accountId)).toEqual(['ENROLLED', 'PRENOTE_SENT', 'ENDED', 'ENROLLED']);
});
