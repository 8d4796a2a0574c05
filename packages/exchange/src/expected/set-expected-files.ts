import { command, expectedFiles, input, Refusal, setSetting } from '@fisc/ledger';
import { programsOf } from '../agencies/agency-programs.js';

/** The ledger keeps the setting but knows no program, so they are checked here. */
export const setExpectedFiles = command({
  kind: 'setExpectedFiles',
  input: expectedFiles.extend({ effectiveFrom: input.date }),
  run(books, { effectiveFrom, files }) {
    const taken = [effectiveFrom, books.today].flatMap((day) => programsOf(books, day));
    const stray = files.findIndex(
      ({ program: id }) => !taken.some(({ program }) => program.id === id),
    );
    if (stray >= 0) {
      const message = 'The agency does not take this program.';
      throw new Refusal('NOT_FOUND', message, `files.${stray}.program`);
    }
    return setSetting.run(books, { name: 'expectedFiles', effectiveFrom, value: { files } });
  },
});
