import { transactions } from './transactions/index.js';
import { buildForm } from './worksheet/build-form.js';
import type { Form } from './worksheet/form.js';
import type { Worksheet } from './worksheet/worksheet.js';

export const worksheets: readonly Worksheet[] = transactions.flatMap((each) => each.worksheets);

const built = new Map<Worksheet, Form>();

/** Builds a form when it is first used. */
export function formOf(worksheet: Worksheet): Form {
  const form = built.get(worksheet) ?? buildForm(worksheet);
  built.set(worksheet, form);
  return form;
}

/** A name without its letter case, blanks and punctuation, so that `dtSent` is `D/TSENT`. */
export function plainName(name: string): string {
  return name.toUpperCase().replace(/[\s_/*.-]/g, '');
}

/** By its code or its title. */
export function findForm(name: string): Form | undefined {
  const plain = plainName(name);
  const worksheet =
    worksheets.find(({ code }) => code === plain) ??
    worksheets.find(({ title }) => plainName(title) === plain);
  return worksheet && formOf(worksheet);
}
