import type { ReactNode } from 'react';
import { Page, type PageProps } from '../shell/page';
import { List, type ListProps } from './list';

export function ListPage<Row extends object, Variables>({
  title,
  subtitle,
  actions,
  ...list
}: ListProps<Row, Variables> & Pick<PageProps, 'title' | 'subtitle'>): ReactNode {
  return (
    <Page title={title} subtitle={subtitle} actions={actions}>
      <List {...list} />
    </Page>
  );
}
