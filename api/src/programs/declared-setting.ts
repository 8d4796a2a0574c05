import type { Setting } from '@fisc/db';
import { declaredParts, isTable, isValue, knownProgram, rowCountOfPart } from '@fisc/exchange';
import { valueOfPart, type DeclaredPart } from '@fisc/exchange';
import { todayOf } from '@fisc/ledger';
import type { SettingColumn, ValueType } from '@fisc/programs';
import { costly } from '../graphql/budget.js';
import { builder } from '../graphql/builder.js';
import { heldSettings } from './held-settings.js';
import { defineWords } from './shape.js';
import { shownTo } from './shown-rows.js';

export const ProgramChangeType = builder.objectRef<Setting>('ProgramChange').implement({
  description: "A change to a program's convention or settings, or its turning on or off.",
  fields: (t) => ({
    effectiveFrom: t.expose('effectiveFrom', {
      type: 'Date',
      description: 'The first day on which it holds.',
    }),
    action: t.field({
      type: 'Action',
      description: 'What was changed, by whom and why.',
      resolve: ({ actionId }, _, { rows }) => rows.get('Action', actionId),
    }),
  }),
});

const Kind = defineWords<ValueType['kind']>(
  'SettingValueKind',
  'What a value is. Each is given as text.',
  {
    text: 'Words or a code.',
    number: 'A decimal number, such as `"0.385"`.',
    date: 'A date, such as `"2026-01-31"`.',
    choice: 'One of `choices`.',
  },
);

const Form = builder.objectRef<ValueType>('SettingValueForm').implement({
  description: "The form of a setting's value, or of a cell in its table.",
  fields: (t) => ({
    kind: t.expose('kind', { type: Kind, description: 'What it is.' }),
    expected: t.exposeString('expected', { description: 'Finishes the sentence "Write …".' }),
    choices: t.stringList({
      description: 'What it may be, if it is a choice.',
      resolve: ({ choices }) => choices ?? [],
    }),
  }),
});

const Column = builder
  .objectRef<SettingColumn & { name: string; isKey: boolean }>('SettingColumn')
  .implement({
    description: "A column of a setting's table.",
    fields: (t) => ({
      name: t.exposeString('name', { description: 'How inputs and files name it.' }),
      label: t.exposeString('label', { description: 'Its heading. A file may use this too.' }),
      form: t.expose('type', { type: Form, description: 'What it holds.' }),
      isOptional: t.boolean({
        description: 'Whether it may be left empty.',
        resolve: ({ isOptional }) => isOptional ?? false,
      }),
      isKey: t.exposeBoolean('isKey', { description: 'No two rows agree in all the key columns.' }),
    }),
  });

function csvPath({ program, name }: DeclaredPart, file: string): string {
  return `/downloads/settings/${program.id}/${name}/${file}`;
}

export const ProgramSettingType = builder.objectRef<DeclaredPart>('ProgramSetting').implement({
  description:
    'One thing that a guide leaves to the agency, on one day: a value or a table. What could be a TIN is masked for all but admins.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'How changes name it.' }),
    label: t.string({ description: 'Its name in words.', resolve: ({ part }) => part.label }),
    help: t.string({ description: 'What it means.', resolve: ({ part }) => part.help }),
    form: t.field({
      type: Form,
      nullable: true,
      description: 'What its value may be. Null for a table.',
      resolve: (declared) => (isValue(declared) ? declared.part.type : null),
    }),
    value: t.string({
      nullable: true,
      description: 'Its value. Null for a table, and where the agency has yet to say.',
      async resolve(declared, _, context) {
        if (!isValue(declared)) return null;
        const value = valueOfPart(await heldSettings(context), declared);
        return value && shownTo(context, value, declared.part.type);
      },
    }),
    defaultValue: t.string({
      nullable: true,
      description: 'Its value until it is set.',
      resolve: (declared) => (isValue(declared) ? declared.part.initial : null),
    }),
    columns: t.field({
      type: [Column],
      description: "A table's columns. Empty for a value.",
      resolve: ({ part }) =>
        'columns' in part
          ? Object.entries(part.columns).map(([name, column]) => ({
              ...column,
              name,
              isKey: part.key.includes(name),
            }))
          : [],
    }),
    rowCount: t.int({
      nullable: true,
      description: 'How many rows a table has.',
      resolve: async (declared, _, context) =>
        isTable(declared) ? rowCountOfPart(await heldSettings(context), declared) : null,
    }),
    templateUrl: t.string({
      nullable: true,
      description: "The path of a CSV with a table's headings.",
      resolve: (declared) => (isTable(declared) ? csvPath(declared, 'template.csv') : null),
    }),
    exportUrl: t.string({
      nullable: true,
      description: "The path of a CSV of a table's rows.",
      resolve: (declared) =>
        isTable(declared) ? csvPath(declared, `rows.csv?on=${declared.on}`) : null,
    }),
    effectiveFrom: t.field({
      type: 'Date',
      nullable: true,
      description: 'The day from which it has been as it is. Null while it has its default.',
      resolve: async ({ subject, on }, _, context) =>
        (await heldSettings(context)).settings
          .changeDates('program', subject)
          .findLast((date) => date <= on),
    }),
    history: t.field({
      type: [ProgramChangeType],
      description: 'Every change to it, past or to come, the latest first.',
      extensions: costly,
      resolve: ({ subject }, _, { ledger }) =>
        ledger.db.setting.findMany({
          where: { name: 'program', subject },
          orderBy: [{ effectiveFrom: 'desc' }, { id: 'desc' }],
        }),
    }),
  }),
});

builder.queryField('programSetting', (t) =>
  t.field({
    type: ProgramSettingType,
    nullable: true,
    description: "One of a program's declared settings, or null if it has none of that name.",
    authScopes: { permission: 'READ_SETTINGS' },
    args: {
      program: t.arg.string({ required: true, description: 'The id of the program.' }),
      name: t.arg.string({ required: true, description: 'The name of the setting.' }),
      on: t.arg({ type: 'Date', description: 'The day to show. Today, unless it is given.' }),
    },
    async resolve(_, { program, name, on }, context) {
      const day = on ?? todayOf(context.ledger);
      const known = knownProgram(await heldSettings(context), program, day);
      return known && declaredParts(known.program, day).find((each) => each.name === name);
    },
  }),
);
