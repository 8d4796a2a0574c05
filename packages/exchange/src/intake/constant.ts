type Constant<Slug extends string> = Slug extends `${infer Head}-${infer Tail}`
  ? `${Uppercase<Head>}_${Constant<Tail>}`
  : Uppercase<Slug>;

const known = new Map<string, string>();

/** A program's `money-order` is the ledger's `MONEY_ORDER`, and so on for each closed list. */
export function constantOf<Slug extends string>(slug: Slug): Constant<Slug> {
  if (!known.has(slug)) known.set(slug, slug.toUpperCase().replaceAll('-', '_'));
  return known.get(slug) as Constant<Slug>;
}
