import { setFlagsFromString } from 'node:v8';

/** Keeps a process that uses the database small. It must run before the database is opened. */
export function tuneEngine(): void {
  // Optimizing Prisma's WebAssembly takes 100 MB, and the plans that it makes are cached anyway.
  setFlagsFromString('--liftoff-only');
  setFlagsFromString('--no-wasm-tier-up');
  setFlagsFromString('--no-wasm-dynamic-tiering');
  // On a large machine V8 would let an intake's garbage grow to several times what is in use.
  setFlagsFromString('--heap-growing-percent=30');
}
