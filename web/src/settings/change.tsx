import type { ReactNode } from 'react';
import type { Action } from '../actions/action';
import { DateField } from '../actions/fields';
import type { SettingsQuery } from '../generated/graphql';

export type ValueOf<Name extends keyof SettingsQuery['settings']> =
  SettingsQuery['settings'][Name][number];

/** What every change of a setting has: the admin's permission, and a date from which it holds. */
export function settingChange(
  label: string,
  taxType: { name: string } | undefined,
  fields: ReactNode,
): Pick<Action, 'label' | 'subject' | 'permission' | 'fields'> {
  return {
    label,
    subject: taxType?.name,
    permission: 'CHANGE_SETTINGS',
    fields: (
      <>
        {fields}
        <DateField
          name="effectiveFrom"
          label="In effect from"
          description="Earlier days keep the setting that they had."
        />
      </>
    ),
  };
}
