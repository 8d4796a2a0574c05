import { column, identifier, Misread, money, slugOf, table } from '@fisc/formats';
import type { CellType, Row } from '@fisc/formats';

/** A spreadsheet writes a whole number as `12.0`, and text that looks like one as `'12` or `="12"`. */
const bare = (text: string): string =>
  text.replace(/^'|^="(.*)"$/, '$1').replace(/^(\d+)[.,]0{1,2}$/, '$1');

const filerId: CellType<string> = {
  read: (text) =>
    /^\d{1,4}$/.test(bare(text))
      ? bare(text).padStart(4, '0')
      : new Misread('csv.filer-id', 'is not a filer ID. Write the four digits that were assigned.'),
};

const trustId: CellType<string> = {
  read(text, habits) {
    const id = identifier.read(text, habits);
    return typeof id === 'string' && /^\d\d-\d{7}$/.test(id) ? id.replace('-', '') : id;
  },
};

const taxYear: CellType<number> = {
  read: (text) =>
    /^(19|20|21)\d\d$/.test(bare(text))
      ? Number(bare(text))
      : new Misread('csv.tax-year', 'is not a year. Write all four digits, as in 2026.'),
};

export type Quarter = 1 | 2 | 3 | 4 | 'balance-due';

const quarter: CellType<Quarter> = {
  read(text) {
    const slug = slugOf(bare(text));
    if (/^(bd|bal(ance)?-?due|(it-?)?205(-balance-due)?)$/.test(slug)) return 'balance-due';
    const [, digit] =
      /^(?:(?:q|qtr|quarter)-?)?0?([1-4])(?:st|nd|rd|th)?(?:-?(?:q|qtr|quarter))?$/.exec(slug) ??
      [];
    if (digit) return Number(digit) as Quarter;
    return new Misread('csv.quarter', 'is not a quarter. Write 1, 2, 3 or 4, or "balance due".');
  },
};

// prettier-ignore
export const vouchers = table('Voucher', {
  filerId: column('filer_id',       filerId, 'required',     ['filer', 'filer number'], 'public'),
  trustId: column('trust_id',       trustId, 'required',     ['trust', 'ein', 'fein', 'trust ein', 'account number', 'account']),
  taxYear: column('tax_year',       taxYear, 'required',     ['year'], 'public'),
  quarter: column('quarter',        quarter, 'required',     ['quarter or balance due', 'quarter/due date', 'qtr'], 'public'),
  state:   column('state_amount',   money,   'may-be-blank', ['state', 'nys', 'nys amount', 'new york state amount']),
  city:    column('city_amount',    money,   'may-be-blank', ['city', 'nyc', 'nyc amount', 'new york city amount']),
  yonkers: column('yonkers_amount', money,   'may-be-blank', ['yonkers']),
  total:   column('total_amount',   money,   'required',     ['total', 'amount']),
});

export type VoucherRow = Row<typeof vouchers.columns>;

export const taxType = { slug: 'fiduciary', name: 'Fiduciary Income' } as const;

export function periodOf(year: number, part: number | null): string {
  return part === null ? `${year} IT-205 balance due` : `${year} IT-2106 quarter ${part}`;
}

/** Null if the row's year or quarter cannot be read. */
export function periodOfRow({ values }: VoucherRow): string | null {
  if (values.taxYear === null || values.quarter === null) return null;
  return periodOf(values.taxYear, values.quarter === 'balance-due' ? null : values.quarter);
}
