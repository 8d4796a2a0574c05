import { fromDateColumn, type BulkPayment, type IsoDate } from '@fisc/db';
import { keyBulkCheck, moneyPairingOf, payVoucherFile, vouchersDueOn } from '@fisc/exchange';
import { todayOf } from '@fisc/ledger';
import { defineCommand } from '../actions/mutation.js';
import { ProgramType } from '../agency/programs.js';
import { builder } from '../graphql/builder.js';
import type { Context } from '../graphql/context.js';
import { idOf } from '../graphql/ids.js';
import { defineRecord } from '../graphql/records.js';
import { filter, idFilter } from '../lists/filters.js';
import { byArrival, defineList, sortedBy } from '../lists/list.js';
import { heldSettings } from '../programs/held-settings.js';

/** Once a file has come, the time that counts is that of the notice about it. */
async function dueDateOf(payment: BulkPayment, context: Context): Promise<IsoDate | null> {
  const { rows } = context;
  const { status, remittanceId } = await rows.get('SuspenseItem', payment.itemId);
  const file = await rows.find('PairedFile', payment.fileId);
  if (status !== 'OPEN' || (file?.status === 'WAITING' && file.discrepancy)) return null;
  const { depositDate } = await rows.get('Remittance', remittanceId);
  const { settings } = await heldSettings(context);
  return vouchersDueOn(settings, payment, fromDateColumn(depositDate));
}

defineRecord('BulkPayment', {
  description: 'A wire or a check that pays a whole file of vouchers.',
  permission: 'READ_LEDGER',
  links: {
    suspenseItem: {
      to: 'SuspenseItem',
      by: 'itemId',
      description: 'Its money, which waits for as long as this is open.',
    },
    file: {
      to: 'PairedFile',
      by: 'fileId',
      nullable: true,
      description: 'The file that it paid, or was last set against.',
    },
  },
  fields: (t) => ({
    filerId: t.exposeString('filerId', { description: 'The filer ID that it gave.' }),
    voucherCount: t.exposeInt('voucherCount', {
      nullable: true,
      description: 'How many vouchers it says that it pays.',
    }),
    period: t.exposeString('period', {
      nullable: true,
      description: "The tax period on a check's transmittal form.",
    }),
    fileSentOn: t.expose('fileSentOn', {
      type: 'Date',
      nullable: true,
      description: 'When the file was sent, by that form.',
    }),
    firmAddress: t.exposeString('firmAddress', {
      nullable: true,
      description: 'The address on that form.',
    }),
    dueDate: t.field({
      type: 'Date',
      nullable: true,
      description: 'The last day for its voucher file, while it waits and none has come.',
      resolve: (payment, _, context) => dueDateOf(payment, context),
    }),
    isOverdue: t.boolean({
      description: 'Whether it still waits after that day.',
      async resolve(payment, _, context) {
        const dueDate = await dueDateOf(payment, context);
        return dueDate !== null && dueDate < todayOf(context.ledger);
      },
    }),
  }),
});

defineList('BulkPayment', {
  permission: 'READ_LEDGER',
  orders: { ...byArrival, ...sortedBy('FILER', 'filerId', 'filer ID') },
  filters: {
    waiting: filter('Boolean', 'Only those that wait, or that no longer do.', (waiting) => ({
      item: { status: waiting ? 'OPEN' : { not: 'OPEN' } },
    })),
    transmissionId: idFilter(
      'Transmission',
      'Only those set against this file.',
      (transmissionId) => ({ file: { transmissionId } }),
    ),
    filerId: filter('String', 'Only those of this filer.', (filerId) => ({ filerId })),
  },
}).addToQuery('bulkPayments', { description: 'The wires and checks that pay voucher files.' });

builder.objectField(ProgramType, 'takesBulkPayments', (t) =>
  t.boolean({
    description: 'Whether its files are vouchers, which one wire or check pays.',
    resolve: ({ program }) => moneyPairingOf(program.id) !== undefined,
  }),
);

defineCommand(keyBulkCheck, {
  description:
    'Records a check from its transmittal form. It posts if its voucher file agrees, and otherwise waits in suspense.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    program: t.string({ description: 'Needed only if the agency takes several such programs.' }),
    firmName: t.string({ required: true, description: 'Who sent it.' }),
    firmAddress: t.string({ description: 'Where it would go back to.' }),
    filerId: t.string({ required: true, description: 'The four digits assigned to the filer.' }),
    taxYear: t.int({ required: true, description: 'The tax year of the vouchers.' }),
    quarter: t.int({ description: 'The quarter of the estimates. Null for a balance due.' }),
    fileSentOn: t.field({ type: 'Date', description: 'When the voucher file was sent.' }),
    voucherCount: t.int({ required: true, description: 'How many vouchers it pays.' }),
    amount: t.field({ type: 'Money', required: true, description: 'The amount of the check.' }),
    checkNumber: t.string({ description: 'The check number.' }),
    postmarkDate: t.field({
      type: 'Date',
      description: 'The day on which it counts as paid. The received date, unless given.',
    }),
    receivedDate: t.field({ type: 'Date', description: 'When it came. Today, unless given.' }),
  }),
});

const RemittanceInSuspense = builder.inputType('RemittanceInSuspenseInput', {
  description: 'A remittance whose money is open in suspense.',
  fields: (t) => ({ dln: t.string({ required: true, description: 'Its DLN.' }) }),
});

defineCommand(payVoucherFile, {
  description: 'Pays a waiting voucher file with money in suspense that did not find it.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    transmissionId: t.id(idOf('Transmission', 'The voucher file.')),
    remittances: t.field({
      type: [RemittanceInSuspense],
      required: true,
      description: "Up to 20, which must add up to the file's total.",
    }),
  }),
});
