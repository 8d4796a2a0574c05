import { fromDateColumn, type IsoDate, type Setting } from '@fisc/db';
import {
  setSetting,
  settingDefinitions,
  todayOf,
  type Ledger,
  type SettingName,
  type SettingValue,
} from '@fisc/ledger';
import type { InputFieldMap, InputShapeFromFields, ObjectFieldsShape } from '@pothos/core';
import { defineMutation, type InputFields } from '../actions/mutation.js';
import { builder, type Types } from '../graphql/builder.js';
import { upperFirst } from '../graphql/models.js';

interface Dated {
  readonly setting: Setting;
  readonly inEffect: boolean;
}

const DatedSetting = builder.interfaceRef<Dated>('DatedSetting').implement({
  description: 'One value of a setting. It holds from its date until that of the next.',
  fields: (t) => ({
    effectiveFrom: t.field({
      type: 'Date',
      description: 'The first day on which it holds.',
      resolve: ({ setting }) => setting.effectiveFrom,
    }),
    inEffect: t.exposeBoolean('inEffect', {
      description: 'Whether it is the one that holds today.',
    }),
    taxType: t.field({
      type: 'TaxType',
      nullable: true,
      description: "Its tax type. Null where the setting is the whole agency's.",
      resolve: async ({ setting }, _, { rows }) =>
        (await rows.all('TaxType', 'agencyId', setting.agencyId)).find(
          ({ slug }) => slug === setting.subject,
        ),
    }),
    action: t.field({
      type: 'Action',
      description: 'Who set it, when and why.',
      resolve: ({ setting }, _, { rows }) => rows.get('Action', setting.actionId),
    }),
  }),
});

const Settings = builder.objectRef<Ledger>('Settings').implement({
  description: "The agency's settings. Each lists every value that it has had, the latest first.",
});

builder.queryField('settings', (t) =>
  t.field({
    type: Settings,
    description: 'What the agency has set.',
    authScopes: { permission: 'READ_SETTINGS' },
    resolve: (_, __, { ledger }) => ledger,
  }),
);

async function historyOf<Name extends SettingName>(
  ledger: Ledger,
  name: Name,
): Promise<(Dated & SettingValue<Name>)[]> {
  const history = await ledger.db.setting.findMany({
    where: { name },
    orderBy: [{ subject: 'asc' }, { effectiveFrom: 'desc' }, { id: 'desc' }],
  });
  const today = todayOf(ledger);
  const begun = history.filter(({ effectiveFrom }) => fromDateColumn(effectiveFrom) <= today);
  return history.map((setting) => ({
    ...(setting.value as SettingValue<Name>),
    setting,
    inEffect: setting === begun.find(({ subject }) => subject === setting.subject),
  }));
}

interface ExposedSetting<Name extends SettingName> {
  /** What the setting is, as the object of "Sets …". */
  readonly what: string;
  readonly fields: ObjectFieldsShape<Types, SettingValue<Name>>;
}

interface SettingDefinition<
  Name extends SettingName,
  Fields extends InputFieldMap,
> extends ExposedSetting<Name> {
  readonly input: InputFields<Fields>;
  /** Where the value is not stored as it is given. The ledger checks the result. */
  readonly toValue?: (input: InputShapeFromFields<Fields>) => object;
}

export const effectiveFromInput = {
  type: 'Date',
  required: true,
  description: 'The first day on which it holds.',
} as const;

/** Adds a setting's history to `Settings`. */
export function exposeSetting<Name extends SettingName>(
  name: Name,
  { what, fields }: ExposedSetting<Name>,
): void {
  const description = `${upperFirst(what)}.`;
  const type = builder.objectRef<Dated>(`${upperFirst(name)}Setting`).implement({
    description,
    interfaces: [DatedSetting],
    fields: fields as unknown as ObjectFieldsShape<Types, Dated>,
  });
  builder.objectField(Settings, name, (t) =>
    t.field({ type: [type], description, resolve: (ledger) => historyOf(ledger, name) }),
  );
}

/** Exposes a setting, and adds a mutation such as `setInterest`. */
export function defineSetting<Name extends SettingName, Fields extends InputFieldMap>(
  name: Name,
  { what, fields, input, toValue = (given) => given }: SettingDefinition<Name, Fields>,
): void {
  exposeSetting(name, { what, fields });
  defineMutation(`set${upperFirst(name)}`, {
    description: `Sets, from a date, ${what}.`,
    permission: 'CHANGE_SETTINGS',
    command: setSetting,
    input: (t): InputFieldMap => ({
      ...(settingDefinitions[name].per === 'taxType' && {
        taxType: t.string({ required: true, description: 'The slug of the tax type.' }),
      }),
      effectiveFrom: t.field(effectiveFromInput),
      ...input(t),
    }),
    toCommand: ({ taxType, effectiveFrom, ...value }) => ({
      name,
      subject: taxType as string | undefined,
      effectiveFrom: effectiveFrom as IsoDate,
      value: toValue(value as InputShapeFromFields<Fields>),
    }),
  });
}
