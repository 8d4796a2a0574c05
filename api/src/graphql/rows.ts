import { keyedReadOf, type AgencyDb } from '@fisc/db';
import DataLoader from 'dataloader';
import { tableOf, type AnyRow, type Column, type Key, type Model, type Models } from './models.js';

/** Well under the number of parameters that one statement may have. */
const maxBatchSize = 10_000;

export function groupedBy(rows: readonly AnyRow[], column: string): Map<unknown, AnyRow[]> {
  const groups = new Map<unknown, AnyRow[]>();
  for (const row of rows) {
    const group = groups.get(row[column]);
    if (group) group.push(row);
    else groups.set(row[column], [row]);
  }
  return groups;
}

/** Reads for resolvers. What sibling fields ask for at one moment goes into one statement. */
export class Rows {
  readonly #kept = new Map<string, unknown>();
  readonly #byId = new Map<Model, DataLoader<Key, AnyRow | null>>();

  constructor(private readonly db: AgencyDb) {}

  /** Makes a value the first time that its name is asked for, and keeps it. */
  once<Value>(name: string, make: () => Value): Value {
    if (!this.#kept.has(name)) this.#kept.set(name, make());
    return this.#kept.get(name) as Value;
  }

  /** Calls `load` once with all the keys that are asked for under one name. */
  batch<K extends Key | string, Value>(
    name: string,
    key: K,
    load: (keys: K[]) => Promise<Value[]>,
  ): Promise<Value> {
    const create = (): DataLoader<K, Value> =>
      new DataLoader((keys) => load([...keys]), { maxBatchSize });
    return this.once(`loader of ${name}`, create).load(key);
  }

  /** All rows with a value in a column, oldest first. What can be many needs a list instead. */
  all<M extends Model>(model: M, column: Column<M>, key: Key): Promise<Models[M][]> {
    return this.batch(`${model}.${column}`, key, async (keys) => {
      const groups = groupedBy(await this.#read(model, column, keys), column);
      return keys.map((each) => (groups.get(each) ?? []) as Models[M][]);
    });
  }

  find<M extends Model>(model: M, id: Key | null | undefined): Promise<Models[M] | null> {
    if (id == null) return Promise.resolve(null);
    // Every link of every row comes here, so it makes one promise and nothing else.
    let loader = this.#byId.get(model);
    if (!loader) {
      const load = async (ids: readonly Key[]): Promise<(AnyRow | null)[]> => {
        const groups = groupedBy(await this.#read(model, 'id', ids), 'id');
        return ids.map((each) => groups.get(each)?.[0] ?? null);
      };
      this.#byId.set(model, (loader = new DataLoader(load, { maxBatchSize })));
    }
    return loader.load(id) as Promise<Models[M] | null>;
  }

  /** For an id that a foreign key vouches for. */
  async get<M extends Model>(model: M, id: Key): Promise<Models[M]> {
    const row = await this.find(model, id);
    if (!row) throw new Error(`${model} ${id} is missing.`);
    return row;
  }

  /** After a change, what was read before it is out of date. */
  forget(): void {
    this.#kept.clear();
    this.#byId.clear();
  }

  #read(model: Model, column: string, keys: readonly Key[]): Promise<AnyRow[]> {
    return (
      keyedReadOf(this.db, model)?.(column, keys) ??
      tableOf(this.db, model).findMany({
        where: { [column]: { in: keys } },
        orderBy: [{ [model === 'RemittanceDetail' ? column : 'id']: 'asc' }],
      })
    );
  }
}
