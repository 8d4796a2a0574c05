import { fromDateColumn, toDateColumn } from '@fisc/db';
import { addDays, command, found, input, Refusal, showAccount, showDate } from '@fisc/ledger';
import { z } from 'zod';
import { lockPartner, notEndedBy } from './partner.js';

const withTaxType = { include: { taxType: true } } as const;

/** An agent files only for such accounts. For any partner, their prenotes count as its own. */
export const authorizePartner = command({
  kind: 'authorizePartner',
  input: z.object({
    partnerId: input.id,
    accountId: input.id,
    startsOn: input.date,
    endsOn: input.date.nullish(),
  }),
  async run(books, { partnerId, accountId, startsOn, endsOn }) {
    const { db, agency } = books;
    const { name } = await lockPartner(books, partnerId);
    const held = await db.account.findFirst({ where: { id: accountId }, ...withTaxType });
    const account = found(held, 'account', 'accountId');
    if (endsOn && endsOn < startsOn)
      throw new Refusal('INVALID_INPUT', 'The last day is before the first.', 'endsOn');
    const last = endsOn ? toDateColumn(endsOn) : undefined;
    const overlaps = await db.authorization.count({
      where: { partnerId, accountId, startsOn: { lte: last }, ...notEndedBy(startsOn) },
    });
    if (overlaps > 0) {
      const message = `This account has already authorized ${name} for some of those days.`;
      throw new Refusal('ALREADY_EXISTS', message, 'accountId');
    }
    await db.authorization.create({
      data: {
        ...{ agencyId: agency.id, partnerId, accountId },
        ...{ startsOn: toDateColumn(startsOn), endsOn: last },
      },
    });
    const days = `from ${showDate(startsOn)}${endsOn ? ` through ${showDate(endsOn)}` : ''}`;
    const summary = [`Lets ${name} act for ${showAccount(account)} ${days}.`];
    return { partnerId, accountId, summary };
  },
});

/** To end it on the day before it starts is to cancel it. */
export const endPartnerAuthorization = command({
  kind: 'endPartnerAuthorization',
  input: z.object({ authorizationId: input.id, endsOn: input.date }),
  async run({ db }, { authorizationId: id, endsOn }) {
    const include = { partner: true, account: withTaxType };
    const held = await db.authorization.findFirst({ where: { id }, include });
    const { partner, account, startsOn } = found(held, 'authorization', 'authorizationId');
    const earliest = addDays(fromDateColumn(startsOn), -1);
    if (endsOn < earliest)
      throw new Refusal('INVALID_INPUT', `Give ${showDate(earliest)} or later.`, 'endsOn');
    const { count } = await db.authorization.updateMany({
      where: { id, ...notEndedBy(addDays(endsOn, 1)) },
      data: { endsOn: toDateColumn(endsOn) },
    });
    if (count === 0) throw new Refusal('ALREADY_DONE', 'It already ends by then.', 'endsOn');
    const summary = [
      `Stops ${partner.name} from acting for ${showAccount(account)} after ${showDate(endsOn)}.`,
    ];
    return { partnerId: partner.id, accountId: account.id, summary };
  },
});
