import type { Receipt } from '@fisc/ledger';
import { builder } from '../graphql/builder.js';
import { PeriodEffectType } from './effects.js';
import { isRefused, RefusalType } from './refusal.js';

const ReceiptType = builder.interfaceRef<Receipt>('Receipt').implement({
  description: 'What an action that was not refused has to say.',
  fields: (t) => ({
    summary: t.exposeStringList('summary', { description: 'What it does, in sentences.' }),
    preview: t.exposeBoolean('preview', {
      description: 'Whether this was only a preview, and nothing was kept.',
    }),
    replayed: t.exposeBoolean('replayed', {
      description: 'Whether its idempotency key had been seen, and this is the first answer again.',
    }),
    approval: t.field({
      type: 'Approval',
      nullable: true,
      description: 'The request for approval that it made or decided.',
      resolve: ({ approvalId }, _, { rows }) => rows.find('Approval', approvalId),
    }),
    period: t.field({
      type: 'Period',
      nullable: true,
      description: 'The period that it concerns.',
      resolve: ({ periodId }, _, { rows }) => rows.find('Period', periodId),
    }),
  }),
});

export const Done = builder.objectRef<Receipt>('Done').implement({
  description: 'The action was carried out. In a preview, what it would make is null.',
  interfaces: [ReceiptType],
  fields: (t) => ({
    effects: t.expose('effects', {
      type: [PeriodEffectType],
      description: 'What it does to each period that it posts to, for up to 500 periods.',
    }),
    account: t.field({
      type: 'Account',
      nullable: true,
      description: 'The account that it made or concerns.',
      resolve: ({ accountId }, _, { rows }) => rows.find('Account', accountId),
    }),
    remittance: t.field({
      type: 'Remittance',
      nullable: true,
      description: 'The remittance that it made or concerns.',
      resolve: ({ remittanceId }, _, { rows }) => rows.find('Remittance', remittanceId),
    }),
    taxReturn: t.field({
      type: 'TaxReturn',
      nullable: true,
      description: 'The return that it filed.',
      resolve: ({ returnId }, _, { rows }) => rows.find('TaxReturn', returnId),
    }),
    bill: t.field({
      type: 'Bill',
      nullable: true,
      description: 'The bill that it issued.',
      resolve: ({ billId }, _, { rows }) => rows.find('Bill', billId),
    }),
  }),
});

const AwaitingApproval = builder.objectRef<Receipt>('AwaitingApproval').implement({
  description: 'Nothing has posted: a second person must approve.',
  interfaces: [ReceiptType],
});

export const ActionResult = builder.unionType('ActionResult', {
  description: 'What came of a change to the ledger.',
  types: [Done, AwaitingApproval, RefusalType],
  resolveType(result) {
    if (isRefused(result)) return RefusalType;
    return result.awaitsApproval ? AwaitingApproval : Done;
  },
});
