import { AsyncLocalStorage } from 'node:async_hooks';

const addresses = new AsyncLocalStorage<string | undefined>();

/** Whatever the work changes, at any depth, is audited as coming from this network address. */
export function comingFrom<T>(address: string | undefined, work: () => T): T {
  return addresses.run(address?.replace(/^::ffff:(?=\d+\.)/, ''), work);
}

/** There is none for the command line, or for a job. */
export function currentAddress(): string | undefined {
  return addresses.getStore();
}
