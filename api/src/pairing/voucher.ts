import { z } from 'zod';
import { builder } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { SourceLocation, sourceOf } from '../transmissions/source-location.js';

const storedShares = z.array(z.object({ name: z.string(), amount: z.coerce.bigint() }));

const Share = builder.objectRef<{ name: string; amount: bigint }>('VoucherShare').implement({
  description: 'The part of a voucher that is for one jurisdiction.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'The jurisdiction.' }),
    amount: t.expose('amount', { type: 'Money', description: 'Its part.' }),
  }),
});

defineRecord('Voucher', {
  description: 'One line of a voucher file that has posted.',
  permission: 'READ_LEDGER',
  fields: (t) => ({
    description: t.exposeString('description', { description: 'Its form and tax period.' }),
    amount: t.expose('amount', {
      type: 'Money',
      description: 'Its total, which more than one payment may make up.',
    }),
    shares: t.field({
      type: [Share],
      description: 'How the filer divided it.',
      resolve: ({ shares }) => storedShares.parse(shares),
    }),
    source: t.field({
      type: SourceLocation,
      nullable: true,
      description: 'Its line.',
      resolve: sourceOf,
    }),
  }),
});

for (const model of ['Payment', 'SuspenseItem'] as const) {
  builder.objectField(model, 'voucher', (t) =>
    t.field({
      type: 'Voucher',
      nullable: true,
      description: 'Its voucher, if that came in a voucher file.',
      resolve: ({ voucherNumber }, _, { rows, ledger }) =>
        voucherNumber === null
          ? null
          : rows.batch('vouchers by number', voucherNumber, async (numbers) => {
              const found = await ledger.db.voucher.findMany({
                where: { number: { in: numbers } },
              });
              return numbers.map((number) => found.find((each) => each.number === number) ?? null);
            }),
    }),
  );
}
