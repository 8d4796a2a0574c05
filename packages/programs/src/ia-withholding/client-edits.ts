import type { FilingFrequency, IsoDate } from '../items.js';
import { isOverThreeYearsBefore, showDate } from './calendar.js';
import { edit, type Edit, type Filing } from './filing.js';
import { rules } from './rule-book.js';

/** Which periods a kind of filing is for. */
export interface Periods {
  /** Says what is wrong with a day that ends none of them. */
  readonly misfit: (end: IsoDate) => string | undefined;
  /** Says what is wrong with such a period for a filer of some frequency. */
  readonly misfitFor?: (frequency: FilingFrequency, end: IsoDate) => string | undefined;
  readonly startOf: (end: IsoDate) => IsoDate;
}

/** The BEN is the first credential that is asked about. */
export const clientEdits: readonly Edit<Filing>[] = [
  edit(rules['permit-suffix'], ({ row }) => {
    if (!row.values.permit?.endsWith('000')) return undefined;
    return row.problem('permit', 'A permit number ends in 001 or more. Check its last digits.');
  }),
  edit(rules.ben, ({ row, standing }) => {
    if (row.values.ben === null || standing?.credentials[0] !== 'differs') return undefined;
    return row.problem('ben', "This is not the permit's BEN. Check both with the client.");
  }),
  edit(rules['ben-unregistered'], ({ row, standing }) => {
    if (standing?.credentials[0] !== 'unregistered') return undefined;
    return row.problem('ben', 'The permit has no BEN on record, so this one is not checked.');
  }),
];

export function periodEdits({ misfit, misfitFor, startOf }: Periods): Edit<Filing>[] {
  const onPeriod =
    (complain: (end: IsoDate, filing: Filing) => string | false | undefined) =>
    (filing: Filing) => {
      const end = filing.row.values.periodEnd;
      const complaint = end !== null && complain(end, filing);
      if (end === null || !complaint) return undefined;
      return filing.row.problem('periodEnd', `Period End is ${showDate(end)}. ${complaint}`);
    };
  const byFrequency = edit(
    rules['period-frequency'],
    onPeriod((end, { standing }) =>
      standing && !misfit(end) ? misfitFor?.(standing.filingFrequency, end) : undefined,
    ),
  );
  return [
    edit(rules['period-end'], onPeriod(misfit)),
    ...(misfitFor ? [byFrequency] : []),
    edit(
      rules['period-too-old'],
      onPeriod(
        (end, { arrival }) =>
          isOverThreeYearsBefore(end, arrival.day) &&
          'That is over three years ago. Check the year, or file it another way.',
      ),
    ),
    edit(
      rules['period-not-begun'],
      onPeriod(
        (end, { arrival }) =>
          startOf(end) > arrival.day && 'That period has not begun. Check the date.',
      ),
    ),
    edit(
      rules['period-not-ended'],
      onPeriod(
        (end, { arrival: { day } }) =>
          startOf(end) <= day && day < end && 'That period has not ended. Check that it is meant.',
      ),
    ),
  ];
}

export const oneOriginal: Edit<Filing> = edit(
  rules['second-original'],
  ({ row, earlierOriginal }) => {
    if (earlierOriginal === undefined) return undefined;
    const message = `Line ${earlierOriginal} is already the original for this permit and period. Remove this row, or mark it A to amend that one.`;
    return row.problem('periodEnd', message);
  },
);
