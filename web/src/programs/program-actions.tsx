import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { action, type Action } from '../actions/action';
import { ChoiceField, TextField } from '../actions/fields';
import { Repeated, Row, Section } from '../actions/layout';
import * as api from '../generated/graphql';
import { settingChange } from '../settings/change';
import type { DatedSetup, Setup } from './setup';
import { TableField } from './table-field';
import { BankNumberFields, codeDraft, CodeFields } from './table-fields';
import { capitalised, channels, levels } from './words';

export function switchProgram(
  setup: Pick<DatedSetup, 'id' | 'name' | 'origin' | 'isOn' | 'startsOn' | 'day'>,
): Action | false {
  const { id, origin, isOn, startsOn, day } = setup;
  return (
    origin !== 'STANDARD' &&
    !startsOn &&
    action(api.SwitchProgramDocument, {
      ...settingChange(isOn ? 'Turn off' : 'Turn on', setup, null),
      grave: isOn,
      initial: { program: id, isOn: !isOn, effectiveFrom: day },
    })
  );
}

function change(
  setup: DatedSetup,
  label: string,
  help: string,
  fields: ReactNode,
  values: Partial<api.SetProgramSettingsInput>,
): Action {
  const explained = (
    <>
      <Text c="dimmed">{help}</Text>
      {fields}
    </>
  );
  return action(api.SetProgramSettingsDocument, {
    ...settingChange(label, setup, explained),
    wide: !values.bankAccounts && !values.channels,
    initial: { program: setup.id, effectiveFrom: setup.day, ...values },
  });
}

export function changeBankAccounts(
  setup: DatedSetup,
  { bankAccounts }: api.ConventionFragment,
): Action {
  const fields = bankAccounts.map(({ name }, index) => (
    <div key={name} role="group" aria-label={capitalised(name)}>
      <Section>{capitalised(name)}</Section>
      <Row>
        <BankNumberFields path={`bankAccounts.${index}`} />
      </Row>
    </div>
  ));
  const help =
    'A payment to any other account goes to suspense. One with no numbers is not checked.';
  return change(setup, 'Change bank accounts', help, fields, { bankAccounts });
}

export function changeCodes(
  setup: DatedSetup,
  { taxTypeCodes, bankAccounts }: api.ConventionFragment,
): Action {
  const fields = <CodeFields name="taxTypeCodes" accounts={bankAccounts.map(({ name }) => name)} />;
  const help =
    'Choose a tax type, or type the name of a new one. Left blank, a code pays a return, into the first bank account.';
  return change(setup, 'Change tax type codes', help, fields, {
    taxTypeCodes: taxTypeCodes.map(codeDraft),
  });
}

const levelChoices = Object.fromEntries(
  Object.entries(levels).map(([level, { label }]) => [level, label]),
);

function LevelFields({
  name,
  rules,
  least,
}: {
  name: string;
  rules: Setup['rules'];
  least?: number;
}): ReactNode {
  const choices = Object.fromEntries(rules.map(({ code, description }) => [code, description]));
  return (
    <TableField name={name} each="Rule" shares="1fr 140px" least={least}>
      {(path) => (
        <>
          <ChoiceField name={`${path}.code`} label="When" choices={choices} />
          <ChoiceField name={`${path}.level`} label="Level" choices={levelChoices} />
        </>
      )}
    </TableField>
  );
}

export function changeLevels(setup: DatedSetup): Action {
  const fields = <LevelFields name="levels" rules={setup.rules} />;
  const help = 'For every sender. A rule that is not listed has its usual level.';
  return change(setup, 'Change rule levels', help, fields, { levels: setup.levels });
}

export function changeSenders(setup: DatedSetup): Action {
  const fields = (
    <Repeated name="senders" each="Sender" blank={{ rules: [{}] }}>
      {(path) => (
        <>
          <TextField name={`${path}.id`} label="Immediate origin or company identification" />
          <LevelFields name={`${path}.rules`} rules={setup.rules} least={1} />
        </>
      )}
    </Repeated>
  );
  const help = 'A company’s level outranks its file’s origin’s, and both outrank the program’s.';
  return change(setup, 'Change senders’ levels', help, fields, { senders: setup.senders });
}

export function changeChannels(setup: DatedSetup): Action {
  const fields = (
    <TableField name="channels" each="Code" shares="1fr 1fr">
      {(path) => (
        <>
          <TextField name={`${path}.code`} label="Bank’s code" />
          <ChoiceField name={`${path}.channel`} label="The money came by" choices={channels} />
        </>
      )}
    </TableField>
  );
  return change(setup, 'Change bank’s codes', 'Only a wire posts from a statement.', fields, {
    channels: setup.channels,
  });
}
