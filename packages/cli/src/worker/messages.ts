/** What a supervisor tells the worker that it starts, as its one argument. */
export interface Orders {
  readonly demo?: boolean;
  /** The transmission that the last worker had in hand when it crashed. */
  readonly crashedOn?: string;
  /** How many came before it. */
  readonly restarts: number;
  /** Where it serves its health and metrics, if anywhere. */
  readonly monitor?: { readonly port: number; readonly host: string };
}

/** What a worker tells its supervisor. Any of them shows that it is not stuck. */
export type Message =
  | { readonly kind: 'ready'; readonly url?: string }
  | { readonly kind: 'cannot start'; readonly cause: string }
  | { readonly kind: 'in hand'; readonly transmissionId: string | null }
  | { readonly kind: 'alive' };
