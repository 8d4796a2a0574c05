import { builder, type Types } from '../graphql/builder.js';
import type { AnyRow, Model, Models } from '../graphql/models.js';
import { writeCursor } from './cursor.js';
import type { Page } from './pages.js';

type ObjectRef<Shape> = PothosSchemaTypes.ObjectRef<Types, Shape>;

interface Edge {
  readonly row: AnyRow;
  readonly page: Page;
}

async function nodesOf(page: Page): Promise<AnyRow[]> {
  return (await page.rows()).slice(0, page.place.size);
}

async function cursorAt(page: Page, index: number): Promise<string | undefined> {
  const row = (await nodesOf(page)).at(index);
  return row && writeCursor(row, page.place.sort);
}

const PageInfo = builder.objectRef<Page>('PageInfo').implement({
  description: 'Where a page lies in its list.',
  fields: (t) => ({
    hasNextPage: t.boolean({
      description: 'Whether more follow this page.',
      resolve: async (page) => (await page.rows()).length > page.place.size,
    }),
    hasPreviousPage: t.boolean({
      description: 'Whether this page was asked for with `after`.',
      resolve: (page) => page.place.cursor !== undefined,
    }),
    startCursor: t.string({
      nullable: true,
      description: 'The cursor of its first item.',
      resolve: (page) => cursorAt(page, 0),
    }),
    endCursor: t.string({
      nullable: true,
      description: 'The cursor of its last item. Give it as `after` to get the next page.',
      resolve: (page) => cursorAt(page, -1),
    }),
  }),
});

function defineEdge(node: Model): ObjectRef<Edge> {
  return builder.objectRef<Edge>(`${node}Edge`).implement({
    description: `One \`${node}\` and its place in a list.`,
    fields: (t) => ({
      node: t.field({
        type: node,
        description: 'The item.',
        resolve: ({ row }) => row as Models[Model],
      }),
      cursor: t.string({
        description: 'Give it as `after` to get the items that follow this one.',
        resolve: ({ row, page }) => writeCursor(row, page.place.sort),
      }),
    }),
  });
}

/** A Relay connection that also has `nodes`, `totalCount` and, for money, `totalAmount`. */
export function defineConnection(name: string, sums: string | undefined): ObjectRef<Page> {
  // Pothos also finds a type by its name.
  const node = name as Model;
  const edge = defineEdge(node);
  return builder.objectRef<Page>(`${node}Connection`).implement({
    description: `One page of a list of \`${node}\`.`,
    fields: (t) => ({
      nodes: t.field({
        type: [node],
        description: "The page's items.",
        resolve: (page) => nodesOf(page) as Promise<Models[Model][]>,
      }),
      edges: t.field({
        type: [edge],
        description: "The page's items, each with its cursor.",
        resolve: async (page) => (await nodesOf(page)).map((row) => ({ row, page })),
      }),
      pageInfo: t.field({
        type: PageInfo,
        description: 'Where the page lies in the list.',
        resolve: (page) => page,
      }),
      totalCount: t.int({
        description: 'How many items pass the filters, on all pages.',
        resolve: async (page) => (await page.totals())._count,
      }),
      ...(sums && {
        totalAmount: t.field({
          type: 'Money',
          description: 'The sum of the amounts that pass the filters, on all pages.',
          resolve: async (page) => (await page.totals())._sum?.[sums] ?? 0n,
        }),
      }),
    }),
  });
}
