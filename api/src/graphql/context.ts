import type { JobQueue } from '@fisc/exchange';
import type { Caller } from '../access/caller.js';
import { Budget } from './budget.js';
import { Rows } from './rows.js';

/** What a resolver has to work with. It lasts for one request. */
export interface Context extends Caller {
  readonly queue: JobQueue;
  readonly rows: Rows;
  readonly budget: Budget;
}

export function createContext(caller: Caller, queue: JobQueue): Context {
  return { ...caller, queue, rows: new Rows(caller.ledger.db), budget: new Budget() };
}
