import { programsOf } from '@fisc/exchange';
import { todayOf } from '@fisc/ledger';
import type { BuiltAddenda } from '@fisc/programs';
import { costly } from '../graphql/budget.js';
import { builder } from '../graphql/builder.js';
import { AddendaFindingType, type AddendaFinding } from './addenda-finding.js';
import { heldSettings } from './held-settings.js';

interface Answer {
  readonly payment: BuiltAddenda | null;
  readonly findings: readonly AddendaFinding[];
}

function refused(field: string, message: string): Answer {
  return { payment: null, findings: [{ severity: 'error', code: 'txp.request', field, message }] };
}

const AmountInput = builder.inputType('AddendaAmountInput', {
  description: 'One amount of a payment.',
  fields: (t) => ({
    key: t.string({ required: true, description: 'From `addendaForm`, such as `T`.' }),
    amount: t.field({ type: 'Money', required: true, description: 'How much.' }),
  }),
});

const RequestInput = builder.inputType('BuildAddendaInput', {
  description: "What a filer wants to pay. The program's `addendaForm` says which fields it needs.",
  fields: (t) => ({
    program: t.string({ required: true, description: 'The id of a TXP program.' }),
    taxpayerId: t.string({ required: true, description: 'Hyphens and blanks are taken out.' }),
    taxTypeCode: t.string({ description: 'The tax that is paid.' }),
    periodEnd: t.field({ type: 'Date', description: "Any day of the period's last month." }),
    amounts: t.field({
      type: [AmountInput],
      required: true,
      description: 'Those that are not zero.',
    }),
    accountNumber: t.string({ description: "The filer's tax account number." }),
    fein: t.string({ description: "The filer's FEIN." }),
    verification: t.string({ description: 'Up to six letters or digits.' }),
  }),
});

const free = 'Null where the agency leaves it to the filer.';
const unset = 'Null, with a warning, if the agency has not set it.';

const Instructions = builder.objectRef<BuiltAddenda>('PaymentInstructions').implement({
  description: "All that a filer's bank needs to send a CCD+ credit.",
  fields: (t) => ({
    addenda: t.exposeString('addenda', { description: 'The TXP segment.' }),
    amount: t.expose('entryAmount', { type: 'Money', description: "The entry's amount." }),
    transactionCode: t.exposeInt('transactionCode', {
      description: '22, or 24 for a return with nothing to pay.',
    }),
    routingNumber: t.exposeString('routingNumber', {
      nullable: true,
      description: `Of the agency's bank. ${unset}`,
    }),
    accountNumber: t.exposeString('accountNumber', {
      nullable: true,
      description: `The account to pay into, in full. ${unset}`,
    }),
    entryId: t.exposeString('entryId', {
      nullable: true,
      description: `The entry's identification number. ${free}`,
    }),
    entryMark: t.exposeString('entryMark', {
      nullable: true,
      description: `The entry's discretionary data. ${free}`,
    }),
    batchDescription: t.exposeString('batchDescription', {
      nullable: true,
      description: `The batch's description. ${free}`,
    }),
  }),
});

const AnswerType = builder.objectRef<Answer>('BuiltAddenda').implement({
  description: 'The answer to a request for an addenda.',
  fields: (t) => ({
    payment: t.expose('payment', {
      type: Instructions,
      nullable: true,
      description: 'Null if any finding is an error.',
    }),
    findings: t.expose('findings', {
      type: [AddendaFindingType],
      description: 'What is wrong, for each field.',
    }),
  }),
});

builder.queryField('buildAddenda', (t) =>
  t.field({
    type: AnswerType,
    description: 'Builds the addenda for a payment, with the rest of its entry. It saves nothing.',
    authScopes: { permission: 'READ_AGENCY' },
    extensions: costly,
    args: { input: t.arg({ type: RequestInput, required: true, description: 'What to pay.' }) },
    async resolve(_, { input }, context) {
      const taken = programsOf(await heldSettings(context), todayOf(context.ledger));
      const found = taken.find(({ program }) => program.id === input.program);
      if (!found?.program.txp)
        return refused('program', 'The agency takes no TXP program with this id.');
      const amounts = new Map(input.amounts.map(({ key, amount }) => [key, amount]));
      if (amounts.size < input.amounts.length) return refused('amounts', 'Give each amount once.');
      const built = found.program.txp.buildAddenda(
        { ...input, amounts: Object.fromEntries(amounts) },
        found.settings,
      );
      return { payment: built.addenda === null ? null : built, findings: built.findings };
    },
  }),
);
