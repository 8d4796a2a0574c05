import type { Period } from '@fisc/db';
import { filingDates, Settings, statuteOf, todayOf, type Statute } from '@fisc/ledger';
import { builder } from '../graphql/builder.js';
import type { Context } from '../graphql/context.js';

async function statuteFor(period: Period, { rows, ledger }: Context): Promise<Statute> {
  const { taxTypeId } = await rows.get('Account', period.accountId);
  const { slug } = await rows.get('TaxType', taxTypeId);
  const settings = await rows.once('settings', () => Settings.load(ledger.db));
  const today = rows.once('today', () => todayOf(ledger));
  const filedOn = await rows.batch('filing dates', period.id, async (ids) => {
    const dates = await filingDates(ledger.db, ids);
    return ids.map((id) => dates.get(id));
  });
  return statuteOf(settings, today, { ...period, taxType: slug, filedOn });
}

builder.objectFields('Period', (t) => ({
  outOfStatute: t.boolean({
    description: 'Whether the time in which it may be billed has run out.',
    resolve: async (period, _, context) => (await statuteFor(period, context)).isOutOfStatute,
  }),
  statuteEndsOn: t.field({
    type: 'Date',
    nullable: true,
    description: 'The last day on which it may be billed. Null while no return is filed.',
    resolve: async (period, _, context) => (await statuteFor(period, context)).endsOn,
  }),
}));
