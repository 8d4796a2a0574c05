import type { IsoDate } from '@fisc/db';
import {
  declaredParts,
  knownProgram,
  knownPrograms,
  settingsInFull,
  subjectOf,
} from '@fisc/exchange';
import type { AgencyProgram, ProgramSettings, SettingsInHand } from '@fisc/exchange';
import { todayOf } from '@fisc/ledger';
import { fullReference, type SettableRule } from '@fisc/programs';
import { costly } from '../graphql/budget.js';
import { builder } from '../graphql/builder.js';
import { Convention } from './convention.js';
import { ProgramChangeType, ProgramSettingType } from './declared-setting.js';
import { heldSettings } from './held-settings.js';
import { ReferenceType } from './reference.js';
import { defineWords } from './shape.js';
import {
  BankCode,
  bankAccountRows,
  levelRows,
  LevelType,
  ReceivingAccount,
  RuleSetting,
  SenderRules,
  TxpTaxTypeCode,
} from './tables.js';

interface Setup extends AgencyProgram {
  readonly inFull: ProgramSettings;
  readonly on: IsoDate;
  readonly startsOn?: IsoDate;
}

/** A declared setting is shown as one, even if it has the name of one of these. */
function undeclaredSettings(taken: AgencyProgram): ProgramSettings {
  const declared = taken.program.settings?.parts ?? {};
  const all = Object.entries(settingsInFull(taken));
  return Object.fromEntries(all.filter(([name]) => !(name in declared)));
}

/** A convention that has yet to start is shown as it will be on its first day. */
function setupsOn(held: SettingsInHand, on: IsoDate): Setup[] {
  const toCome = held.settings.subjects('convention').flatMap((id) => {
    const [startsOn = on] = held.settings.changeDates('convention', id);
    const found = startsOn > on && knownProgram(held, id, startsOn);
    return found ? [{ ...found, isOn: false, startsOn }] : [];
  });
  return [...knownPrograms(held, on), ...toCome].map((each) => ({
    ...each,
    on,
    inFull: undeclaredSettings(each),
  }));
}

const Origin = defineWords<AgencyProgram['origin']>(
  'ProgramOrigin',
  'Where a program comes from.',
  {
    standard: 'Every agency has it, and it is always on.',
    'built-in': 'It comes with Fisc, and an agency may turn it on.',
    own: 'It is a TXP convention that the agency defined.',
  },
);

const Rule = builder.objectRef<SettableRule>('ProgramRule').implement({
  description:
    'A rule whose level an agency may set. Those that guard the money are not among them.',
  fields: (t) => ({
    code: t.exposeString('code', { description: 'Its stable code, as findings give it.' }),
    description: t.exposeString('description', { description: 'What breaks it, in words.' }),
    usualLevel: t.expose('level', { type: LevelType, description: 'Its level until it is set.' }),
  }),
});

const SetupType = builder.objectRef<Setup>('ProgramSetup').implement({
  description:
    'A program as the agency has set it up on one day. A setting that it does not have is null.',
  fields: (t) => ({
    id: t.id({ description: 'How uploads name it.', resolve: ({ program }) => program.id }),
    name: t.string({ description: 'Its name.', resolve: ({ program }) => program.name }),
    description: t.string({
      description: 'What its files hold.',
      resolve: ({ program }) => program.description,
    }),
    origin: t.expose('origin', { type: Origin, description: 'Where it comes from.' }),
    isOn: t.exposeBoolean('isOn', { description: 'Whether the agency takes its files.' }),
    startsOn: t.expose('startsOn', {
      type: 'Date',
      nullable: true,
      description: 'The first day of a convention that has yet to start.',
    }),
    convention: t.field({
      type: Convention.output,
      nullable: true,
      description:
        "For a TXP program, its convention, with the agency's bank accounts and tax type table.",
      resolve: ({ program, inFull: { bankAccounts, taxTypeCodes } }) =>
        program.txp && { ...program.txp.convention, bankAccounts, taxTypeCodes },
    }),
    bankAccounts: t.field({
      type: [ReceivingAccount.output],
      nullable: true,
      description: 'Where its payments go.',
      resolve: ({ inFull: { bankAccounts } }) => bankAccounts && bankAccountRows(bankAccounts),
    }),
    taxTypeCodes: t.field({
      type: [TxpTaxTypeCode.output],
      nullable: true,
      description: 'Its tax type table.',
      resolve: ({ inFull }) => inFull.taxTypeCodes,
    }),
    rules: t.field({
      type: [Rule],
      description: 'The rules whose levels can be set.',
      resolve: ({ program }) => program.rules ?? [],
    }),
    levels: t.field({
      type: [RuleSetting.output],
      nullable: true,
      description: 'The levels that are set for every sender.',
      resolve: ({ inFull: { levels } }) => levels && levelRows(levels),
    }),
    senders: t.field({
      type: [SenderRules.output],
      nullable: true,
      description: 'The senders that have levels of their own.',
      resolve: ({ inFull }) => inFull.senders,
    }),
    channels: t.field({
      type: [BankCode.output],
      nullable: true,
      description: "For a bank statement, the transaction codes that are the bank's own.",
      resolve: ({ inFull: { channels } }) =>
        channels && Object.entries(channels).map(([code, channel]) => ({ code, channel })),
    }),
    settings: t.field({
      type: [ProgramSettingType],
      description: 'The values and tables that its guide leaves to the agency.',
      resolve: ({ program, on }) => declaredParts(program, on),
    }),
    taxTypeNames: t.stringList({
      description: 'The tax types that an agency gets with it.',
      resolve: ({ program }) => program.taxTypes.map(({ name }) => name),
    }),
    hasReference: t.boolean({
      description: 'Whether it has a `reference`.',
      resolve: ({ program }) => program.reference !== undefined,
    }),
    reference: t.field({
      type: ReferenceType,
      nullable: true,
      description: 'Its rules, layouts and codes, where they are made from its definition.',
      extensions: costly,
      resolve: ({ program }) => fullReference(program),
    }),
    sampleUrl: t.string({
      nullable: true,
      description: 'The path of a valid file of made-up items. Null until a convention starts.',
      resolve: ({ program, startsOn }) => (startsOn ? null : `/downloads/samples/${program.id}`),
    }),
    sampleAccountsUrl: t.string({
      nullable: true,
      description:
        'The path of a CSV that registers the accounts which the sample names, if it has its own.',
      resolve: ({ program: { id, sampleAccounts } }) =>
        sampleAccounts && `/downloads/samples/${id}/accounts.csv`,
    }),
    history: t.field({
      type: [ProgramChangeType],
      description: 'Every change, past or to come, the latest first.',
      extensions: costly,
      resolve: ({ program: { id } }, _, { ledger }) =>
        ledger.db.setting.findMany({
          where: {
            OR: [
              { name: { in: ['convention', 'programSwitch'] }, subject: id },
              { name: 'program', subject: { startsWith: subjectOf(id, '') } },
            ],
          },
          distinct: 'actionId',
          orderBy: [{ effectiveFrom: 'desc' }, { id: 'desc' }],
        }),
    }),
  }),
});

builder.queryField('programSetups', (t) =>
  t.field({
    type: [SetupType],
    description: 'Every program that the agency has or could turn on, with its settings.',
    authScopes: { permission: 'READ_SETTINGS' },
    extensions: costly,
    args: {
      id: t.arg.string({ description: 'Only this program.' }),
      on: t.arg({ type: 'Date', description: 'The day to show. Today, unless it is given.' }),
    },
    async resolve(_, { id, on }, context) {
      const all = setupsOn(await heldSettings(context), on ?? todayOf(context.ledger));
      return all.filter(({ program }) => id == null || program.id === id);
    },
  }),
);
