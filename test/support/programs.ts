import { programs } from '@fisc/programs';

/** Adds a made-up program to the registry, for the tests of one file. */
export function useProgram(program) {
  beforeAll(() => void programs.push(program));
  afterAll(() => void programs.splice(programs.indexOf(program), 1));
}
