import type { Period } from '@fisc/db';
import { filingDates, Settings, statuteOf, todayOf, type Statute } from '@fisc/ledger';
import { builder } from '../graphql/builder.js';
import type { Context } from '../graphql/context.js';

async function statuteFor(period: Period, { rows, ledger }: Context): Promise<Statute> {
  const { taxTypeId } = await rows.get('Account', period.accountId);
  const { slug } = await rows.get('TaxType', taxTypeId);
  const { settings, today, filedOn } = await rows.batch('statute', period.id, async (ids) => {
    const [settings, filings] = await Promise.all([
      Settings.load(ledger.db),
      filingDates(ledger.db, ids),
    ]);
    const today = todayOf(ledger);
    return ids.map((id) => ({ settings, today, filedOn: filings.get(id) }));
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
