type Constant<Slug extends string> = Slug extends `${infer Head}-${infer Tail}`
  ? `${Uppercase<Head>}_${Constant<Tail>}`
  : Uppercase<Slug>;

/** A program's `money-order` is the ledger's `MONEY_ORDER`, and so on for each closed list. */
export function constantOf<Slug extends string>(slug: Slug): Constant<Slug> {
  return slug.toUpperCase().replaceAll('-', '_') as Constant<Slug>;
}
