import type { ReactNode } from 'react';
import { DateField } from '../actions/fields';

/** A period is named by a date in it, so that one which has not opened yet can be named too. */
export function PeriodField({ name, whenBlank }: { name: string; whenBlank?: string }): ReactNode {
  return (
    <DateField
      name={name}
      label="Period end"
      optional={whenBlank !== undefined}
      description={whenBlank && `If blank, ${whenBlank}.`}
    />
  );
}
