import type { CancellationAnswer, CancellationQuery } from './cancellation.js';

export interface Misfit {
  /** The part of the answer at fault, such as `notCanceled.0`. */
  readonly field: string;
  readonly message: string;
}

type Asked = Pick<CancellationQuery, 'telephoneNumbers'>;

function misfitOfMixed(
  { telephoneNumbers }: Asked,
  { notCanceled }: CancellationAnswer,
): Misfit | undefined {
  if (telephoneNumbers.length < 2) {
    const message = 'Only a request for two or more telephone numbers can be partly canceled.';
    return { field: 'response', message };
  }
  for (const [index, number] of notCanceled.entries()) {
    const field = `notCanceled.${index}`;
    if (!telephoneNumbers.includes(number))
      return { field, message: `The request does not list ${number}.` };
    if (notCanceled.indexOf(number) < index) return { field, message: `${number} is named twice.` };
  }
  if (notCanceled.length > 0 && notCanceled.length < telephoneNumbers.length) return undefined;
  const message = 'A mixed answer names at least one number that was not canceled, but not all.';
  return { field: 'notCanceled', message };
}

/** Why an answer cannot be the one to a query, if it cannot. */
export function misfitOf(query: Asked, answer: CancellationAnswer): Misfit | undefined {
  const { response, notCanceled, errors } = answer;
  if (response !== 'MIXED' && notCanceled.length > 0)
    return { field: 'notCanceled', message: 'Only a mixed answer names numbers.' };
  if (response === 'GOOD' && errors.length > 0)
    return { field: 'errors', message: 'A good answer has no errors.' };
  if (response !== 'GOOD' && errors.length === 0)
    return { field: 'errors', message: 'Give at least one error, to say what went wrong.' };
  return response === 'MIXED' ? misfitOfMixed(query, answer) : undefined;
}
