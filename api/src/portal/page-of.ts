import type { Context } from '../graphql/context.js';
import type { Model, Where } from '../graphql/models.js';
import { readCursor, type Sort } from '../lists/cursor.js';
import { rootPage, type Page } from '../lists/pages.js';
import { pageSize, type Paging } from '../lists/paging.js';

/** A page of a model's rows by id. The portal has types of its own, so `defineList` will not do. */
export function pageOf<M extends Model>(
  context: Context,
  model: M,
  where: Where<M>,
  direction: Sort['direction'],
  { first, after }: Paging,
): Page {
  const sort = { column: 'id', direction };
  return rootPage(context, {
    ...{ name: `portal ${model}`, model, where, sort, sums: undefined },
    size: pageSize(first),
    cursor: after == null ? undefined : readCursor(after, sort),
  });
}
