import type { ReactNode } from 'react';
import { showCount, showNumber } from '../display/counts';
import type { Column } from './columns';
import { useExport } from './export/use-export';
import type { WholeList } from './export/write-export';
import { Pager, type StepsProps } from './pager';

export type Noun = readonly [one: string, many?: string];

export function pluralOf([one, many = `${one}s`]: Noun): string {
  return many;
}

interface ListFootProps<Row> extends Omit<StepsProps, 'what'> {
  noun: Noun;
  list: WholeList<Row>;
  columns: readonly Column<Row>[];
  /** How many rows lie before this page, and on it. */
  skipped: number;
  shown: number;
  /** Follows the count. */
  children?: ReactNode;
}

/** What ends every list: its count, its export and its pages. */
export function ListFoot<Row>(props: ListFootProps<Row>): ReactNode {
  const { noun, list, columns, skipped, shown, children, ...steps } = props;
  const { menu, notice } = useExport(list, columns, pluralOf(noun));
  const range = `${showNumber(skipped + 1)}–${showNumber(skipped + shown)} of `;
  return (
    <>
      {notice}
      {list.count > 0 && (
        <Pager what="page" tools={menu} {...steps}>
          {shown > 0 && shown < list.count && range}
          {showCount(list.count, ...noun)}
          {children}
        </Pager>
      )}
    </>
  );
}
