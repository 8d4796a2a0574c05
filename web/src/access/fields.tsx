import { Checkbox, PasswordInput, SimpleGrid, TagsInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { ChoiceField } from '../actions/fields';
import { useField, type FieldProps } from '../actions/form';
import type { AccessQuery } from '../generated/graphql';
import { roleName } from '../session/roles';

/** With nothing ticked, its value is null. */
export function TicksField({
  choices,
  ...props
}: FieldProps & { choices: Readonly<Record<string, string>> }): ReactNode {
  const { value, set, shared } = useField<string[]>(props);
  return (
    <Checkbox.Group
      {...shared}
      value={value ?? []}
      onChange={(ticked) => set(ticked[0] ? ticked : null)}
    >
      <SimpleGrid cols={2} verticalSpacing={6} my={6}>
        {Object.entries(choices).map(([choice, label]) => (
          <Checkbox key={choice} value={choice} label={label} />
        ))}
      </SimpleGrid>
    </Checkbox.Group>
  );
}

export function CodesField({ ifNone, ...props }: FieldProps & { ifNone: [] | null }): ReactNode {
  const { value, set, shared } = useField<string[]>(props);
  return (
    <TagsInput
      {...shared}
      splitChars={[',', ' ', ';']}
      value={value ?? []}
      onChange={(codes) => set(codes[0] ? codes : ifNone)}
    />
  );
}

export function SecretField(props: FieldProps): ReactNode {
  const { value, set, shared } = useField<string>(props);
  return (
    <PasswordInput
      {...shared}
      autoComplete="new-password"
      value={value ?? ''}
      onChange={({ target }) => set(target.value || null)}
    />
  );
}

export function RoleField({
  access,
  onChoose,
}: {
  access: AccessQuery;
  onChoose?: () => void;
}): ReactNode {
  const choices = Object.fromEntries(access.roles.map(({ role }) => [role, roleName(role)]));
  return <ChoiceField name="role" label="Role" choices={choices} onChoose={onChoose} />;
}

export function MouField({ access }: { access: AccessQuery }): ReactNode {
  const choices = Object.fromEntries(access.mous.map(({ id, name }) => [id, name]));
  return <ChoiceField name="mouId" label="MOU" optional choices={choices} />;
}
