import type { ReactNode } from 'react';
import { showDate } from '../display/dates';
import { showMoney } from '../display/money';
import { Status, type StatusWord } from '../display/status';

type Text<Row> = (row: Row) => string | null | undefined;

/** A column has one of `cell`, `money`, `date` and `status`. */
export interface Column<Row> {
  readonly header: string;
  readonly cell?: (row: Row) => ReactNode;
  readonly money?: Text<Row>;
  readonly date?: Text<Row>;
  readonly status?: (row: Row) => StatusWord;
  /** It lines up on the right, as money does. */
  readonly figure?: boolean;
  /** Long text may take several lines. */
  readonly wrap?: boolean;
  /** It is left out of a narrow window, to keep the amounts in sight. */
  readonly minor?: boolean;
  /** It holds the row's buttons, so only screen readers get its header. */
  readonly controls?: boolean;
  /** The server's names for its orders. */
  readonly orders?: readonly [ascending: string, descending: string];
  readonly footer?: ReactNode;
  /** A `ShortList` offers what it shows as the choices of a filter, as it does for any status. */
  readonly choice?: boolean;
  /** A `ShortList` adds up its money. */
  readonly total?: boolean;
}

export const byAmount = { orders: ['SMALLEST', 'LARGEST'] } as const;
export const byArrival = { orders: ['OLDEST', 'NEWEST'] } as const;

/** The two orders that the API's `sortedBy` makes of one name. */
export function by(order: string): { orders: readonly [string, string] } {
  return { orders: [order, `${order}_DESCENDING`] };
}

export function isFigure<Row>({ money, figure, controls }: Column<Row>): true | undefined {
  return Boolean(money ?? figure ?? controls) || undefined;
}

export function contentOf<Row>(column: Column<Row>, row: Row): ReactNode {
  const money = column.money?.(row);
  if (money) return showMoney(money);
  const date = column.date?.(row);
  if (date) return showDate(date);
  return column.status ? <Status {...column.status(row)} /> : column.cell?.(row);
}
