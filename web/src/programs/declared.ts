import { showDate } from '../display/dates';
import { graphql } from '../generated';
import type { ProgramSettingFragment, ValueFormFragment } from '../generated/graphql';
import { capitalised } from './words';

graphql(`
  fragment ProgramSetting on ProgramSetting {
    name
    label
    help
    value
    defaultValue
    effectiveFrom
    templateUrl
    exportUrl
    form {
      ...ValueForm
    }
    columns {
      name
      label
      isOptional
      form {
        ...ValueForm
      }
    }
  }

  fragment ValueForm on SettingValueForm {
    kind
    expected
    choices
  }
`);

export type Declared = ProgramSettingFragment;

/** A choice in lower case is words, such as `first-day`. Any other is a guide's own code. */
export function showChoice(choice: string): string {
  return /^[a-z]{2,}(-[a-z]+)*$/.test(choice) ? capitalised(choice.replaceAll('-', ' ')) : choice;
}

export function showValue(
  value: string | null | undefined,
  { kind }: ValueFormFragment,
): string | null {
  if (!value) return null;
  if (kind === 'DATE') return showDate(value);
  return kind === 'CHOICE' ? showChoice(value) : value;
}
