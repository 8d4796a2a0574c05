import { createRequire } from 'node:module';
import type { z } from 'zod';

export type Zod = typeof z;

export interface Settings<Parsed> {
  /** Fills in the defaults. Throws an error that names each setting at fault. */
  parse(value: unknown): Parsed;
}

/** Zod takes longer to load than a small file takes to check, so it waits until it is needed. */
export function loadZod(): Zod {
  return createRequire(import.meta.url)('zod') as Zod;
}

export function settingsOf<Parsed extends object>(
  defaults: Parsed,
  shape: (zod: Zod) => { [Key in keyof Parsed]: z.ZodType<Parsed[Key]> },
): Settings<Parsed> {
  return {
    parse(value) {
      if (value == null) return defaults;
      const zod = loadZod();
      const given = zod.record(zod.string(), zod.unknown()).parse(value);
      const result = zod.strictObject(shape(zod)).safeParse({ ...defaults, ...given });
      if (result.success) return result.data as Parsed;
      throw new Error(`The program's settings are not valid.\n${zod.prettifyError(result.error)}`);
    },
  };
}
