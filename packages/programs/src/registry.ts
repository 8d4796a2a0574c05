import { loadEach } from './loaders.js';
import type { Program } from './program.js';

const loaded: Program[] = [];
for await (const program of loadEach()) loaded.push(program);

/** In the order of recognition. */
export const programs: readonly Program[] = loaded;

export function findProgram(id: string): Program | undefined {
  return programs.find((program) => program.id === id);
}
