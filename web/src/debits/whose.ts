import type { AccountNameFragment } from '../generated/graphql';
import type { Column } from '../lists/columns';

export function enrolmentHref({ id }: { id: string }): string {
  return `/accounts/${id}?view=ach-debit`;
}

export function accountColumns<Row>(accountOf: (row: Row) => AccountNameFragment): Column<Row>[] {
  return [
    { header: 'Name', cell: (row) => accountOf(row).name, wrap: true },
    { header: 'Tax Type', minor: true, cell: (row) => accountOf(row).taxType.name },
    { header: 'Account', minor: true, cell: (row) => accountOf(row).number },
  ];
}
