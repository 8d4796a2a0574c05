import type { IsoDate, PartnerKind, PartnerStage } from '@fisc/db';
import * as exchange from '@fisc/exchange';
import { addDays } from '@fisc/ledger';
import { writeMoTxp } from '@fisc/programs';
import type { DemoHands } from './hands.js';
import { demoFilers, type DemoAccount } from './taxpayers.js';

export const demoContactEmail = 'partner@demo.example';

interface Applicant {
  readonly login: string;
  readonly name: string;
  readonly kind: PartnerKind;
  readonly program: string;
}

/** One partner's story, told in days before today. */
interface Story {
  readonly partnerId: bigint;
  move(daysAgo: number, to: PartnerStage, reason: string): Promise<unknown>;
  authorize(daysAgo: number, account: DemoAccount): Promise<unknown>;
  test(daysAgo: number, name: string, text: string): Promise<void>;
}

async function apply(hands: DemoHands, daysAgo: number, applicant: Applicant): Promise<Story> {
  const { act, today } = hands;
  const { program, login, name } = applicant;
  const day = (ago: number): IsoDate => addDays(today, -ago);
  const { db } = hands.ledgerOn(today);
  await act(day(daysAgo), exchange.addPartner, { ...applicant, programs: [program] }, 'By mail');
  const { id: partnerId } = await exchange.partnerWithLogin(db, login);
  const paper = { title: 'Trading partner agreement', signedBy: 'Its controller' };
  const agreement = { ...paper, partnerId, signedOn: day(daysAgo + 3) };
  await act(day(daysAgo), exchange.recordPartnerAgreement, agreement, 'With its application');
  return {
    partnerId,
    // The demo must load on any day, whatever its dated tests come to then.
    move: (ago, to, reason) =>
      act(day(ago), exchange.movePartnerStage, { partnerId, program, to, override: true }, reason),
    async authorize(ago, { number, taxType }) {
      const where = { number, taxType: { slug: taxType } };
      const { id: accountId } = await db.account.findFirstOrThrow({ where });
      const leave = { partnerId, accountId, startsOn: day(ago) };
      return act(day(ago), exchange.authorizePartner, leave, 'The form is on file');
    },
    test: (ago, fileName, text) =>
      hands.send(
        { name: fileName, receivedOn: day(ago), text, program },
        {
          ...{ partnerId, filer: login, channel: 'GATEWAY', isTest: true },
          sender: { id: `partner:${partnerId}`, name },
        },
      ),
  };
}

/** For this month, which no demo account has filed. */
function returnsOf(accounts: readonly DemoAccount[], today: IsoDate, taxDue = '125.00'): string {
  const periodEnd = addDays(`${addDays(`${today.slice(0, 8)}01`, 31).slice(0, 8)}01`, -1);
  const sentOn = addDays(today, -30);
  const rows = accounts.map(({ number, taxType }) => [number, taxType, periodEnd, sentOn, taxDue]);
  const header = 'account_number,tax_type,period_end,submitted_date,tax_due';
  return [header, ...rows.map((row) => row.join()), ''].join('\n');
}

async function addAgents(hands: DemoHands, clients: readonly DemoAccount[]): Promise<void> {
  const { today, act } = hands;
  const asAgent = { kind: 'AGENT', program: 'returns-csv' } as const;
  const two = clients.slice(0, 2);

  const name = 'Juniper Bookkeeping';
  const juniper = await apply(hands, 12, { ...asAgent, login: 'juniper', name });
  const contact = { name: 'Demo partner', email: demoContactEmail, duty: 'Filing' };
  const desk = { ...contact, partnerId: juniper.partnerId };
  await act(addDays(today, -12), exchange.addPartnerContact, desk, 'Named in its application');
  await juniper.move(10, 'TESTING', 'Its papers are in order');
  for (const client of two) await juniper.authorize(10, client);
  await juniper.test(5, 'juniper-1.csv', returnsOf(clients.slice(0, 3), today, '12O.00'));
  await juniper.test(2, 'juniper-2.csv', returnsOf(clients.slice(0, 3), today));

  const larch = await apply(hands, 28, { ...asAgent, login: 'larch', name: 'Larch Tax Service' });
  await larch.move(27, 'TESTING', 'Its papers are in order');
  for (const client of clients.slice(3, 5)) await larch.authorize(27, client);
  await larch.test(20, 'larch-1.csv', returnsOf(clients.slice(3, 5), today));
  await larch.move(19, 'PARALLEL', 'It will send paper too for one month');

  // It is stuck: its software misnames a column, and it has stopped trying.
  const hawthorn = await apply(hands, 75, { ...asAgent, login: 'hawthorn', name: 'Hawthorn CPAs' });
  await hawthorn.move(70, 'TESTING', 'Its papers are in order');
  const garbled = returnsOf(two, today).replace('tax_due', 'line_12');
  for (const [index, daysAgo] of [61, 47, 26].entries())
    await hawthorn.test(daysAgo, `hawthorn-${index + 1}.csv`, garbled);

  const alder = await apply(hands, 29, { ...asAgent, login: 'alder', name: 'Alder Filing Co' });
  await alder.move(28, 'TESTING', 'Its papers are in order');
  await alder.test(25, 'alder-1.csv', returnsOf(two, today));
  await alder.move(24, 'SUSPENDED', 'It filed for accounts that are not its clients');
}

/** A partner at each stage. They send only tests, so the ledger is as it was. */
export async function addDemoPartners(hands: DemoHands): Promise<void> {
  const accounts = demoFilers();
  const payer = accounts.find(({ taxType }) => taxType === 'withholding');
  if (!payer) return;
  const program = 'mo-txp';

  const bank = await apply(hands, 29, {
    login: 'riverbend',
    name: 'Riverbend Bank',
    kind: 'BANK',
    program,
  });
  await bank.move(28, 'TESTING', 'The depository contract is signed');
  const day = addDays(hands.today, -26);
  const payment = { taxpayerId: payer.number, name: payer.name, taxTypeCode: '0115P' };
  const payments = [{ ...payment, periodEnd: addDays(`${day.slice(0, 8)}01`, -1), amount: 100n }];
  const file = writeMoTxp({ createdOn: day, effectiveDate: day, payments });
  await bank.test(26, 'riverbend-test.ach', [...file].join(''));
  await bank.move(25, 'PRODUCTION', 'Its test was clean');

  // Its prenote is among the filers' tests.
  const filer = await apply(hands, 14, {
    login: 'W1001',
    name: payer.name,
    kind: 'FILER',
    program,
  });
  await filer.move(13, 'TESTING', 'It will pay by ACH credit');
  await filer.authorize(13, payer);

  const name = 'Tamarack Payroll Software';
  await apply(hands, 1, { login: 'tamarack', name, kind: 'SOFTWARE_DEVELOPER', program });
  await addAgents(
    hands,
    accounts.filter(({ taxType, frequency }) => taxType === 'sales' && frequency === 'monthly'),
  );
}
