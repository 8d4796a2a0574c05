/** The columns that the spreadsheet programs share. */
import {
  column,
  date,
  identifier,
  Misread,
  quote,
  rule,
  slugOf,
  suggest,
  type CellType,
  type Columns,
  type Row,
  type Rule,
} from '@fisc/formats';

const slug: CellType<string> = {
  read(text) {
    const value = slugOf(text).replace(/['’]/g, '');
    if (/^[a-z][a-z\d-]{0,39}$/.test(value)) return value;
    return new Misread('csv.tax-type', 'is not a tax type. Write one such as withholding.');
  },
};

// prettier-ignore
export const shared = {
  accountNumber: column('account_number', identifier, 'required', ['account', 'acct', 'acct number', 'account id'], 'public'),
  taxType:       column('tax_type',       slug,       'required', ['tax']),
  submittedDate: column('submitted_date', date,       'required', ['submitted', 'date submitted']),
};

export const periodEndAliases = ['period', 'period end date', 'period ending', 'tax period'];

/** With no database there is no list to check against, and any tax type passes. */
export function taxTypeIsKnown<Defined extends Columns & { taxType: typeof shared.taxType }>(
  taxTypes: readonly string[] | undefined,
): Rule<Row<Defined>> {
  return rule('csv.tax-type', 'holds-item', (row) => {
    const { taxType } = row.values;
    if (!taxTypes || typeof taxType !== 'string' || taxTypes.includes(taxType)) return undefined;
    const message = `The agency has no tax type ${quote(taxType)}. ${suggest(taxType, taxTypes)}`;
    return row.problem(shared.taxType, message);
  });
}
