import {
  changeConvention,
  defineConvention,
  setProgramSettings,
  switchProgram,
} from '@fisc/exchange';
import { defineCommand } from '../actions/mutation.js';
import { effectiveFromInput } from '../settings/define-setting.js';
import { Convention } from './convention.js';
import { BankCode, ReceivingAccount, RuleSetting, SenderRules, TxpTaxTypeCode } from './tables.js';

const programInput = { required: true, description: 'The id of the program.' } as const;

const conventionCommands = [
  [
    defineConvention,
    "Makes a new TXP convention one of the agency's programs, and adds its tax types.",
  ],
  [changeConvention, 'Replaces, from a date, a convention that the agency defined.'],
] as const;

for (const [command, description] of conventionCommands) {
  defineCommand(command, {
    description,
    permission: 'CHANGE_SETTINGS',
    input: (t) => ({
      effectiveFrom: t.field(effectiveFromInput),
      convention: t.field({
        type: Convention.input,
        required: true,
        description: 'The whole of it.',
      }),
    }),
  });
}

defineCommand(switchProgram, {
  description: 'Turns a program on, which adds its tax types, or off.',
  permission: 'CHANGE_SETTINGS',
  input: (t) => ({
    program: t.string(programInput),
    effectiveFrom: t.field(effectiveFromInput),
    isOn: t.boolean({ required: true, description: 'Whether the agency takes its files.' }),
  }),
});

defineCommand(setProgramSettings, {
  description:
    "Sets, from a date, a program's settings. Each list that is given replaces the whole of that list, and the others stay.",
  permission: 'CHANGE_SETTINGS',
  input: (t) => ({
    program: t.string(programInput),
    effectiveFrom: t.field(effectiveFromInput),
    bankAccounts: t.field({
      type: [ReceivingAccount.input],
      description:
        "For a built-in TXP program. An account that is left out has its guide's numbers.",
    }),
    taxTypeCodes: t.field({
      type: [TxpTaxTypeCode.input],
      description: 'For a built-in TXP program, its tax type table.',
    }),
    levels: t.field({ type: [RuleSetting.input], description: 'Rule levels for every sender.' }),
    senders: t.field({ type: [SenderRules.input], description: 'Rule levels for single senders.' }),
    channels: t.field({
      type: [BankCode.input],
      description: "For a bank statement, the bank's own codes.",
    }),
  }),
});
