import { standingsOf, type AccountStanding, type Books } from '@fisc/ledger';
import type { FilingFrequency, Register, Standing } from '@fisc/programs';
import { postedRuns } from '../pairing/posted-runs.js';
import { constantOf } from './constant.js';
import { namesOf } from './names.js';

function standingOf(found: AccountStanding): Standing {
  const { name, isOpen, isEnrolledForDebit, dueDate, isFiled, taxFiled, paid } = found;
  return {
    ...{ name, isOpen, isEnrolledForDebit, dueDate, isFiled, taxFiled, paid },
    filingFrequency: found.frequency.toLowerCase().replaceAll('_', '-') as FilingFrequency,
    credentials: found.codes,
  };
}

/** The agency's records, as a program may ask about them while it reads. */
export function registerOf(books: Books): Register {
  return {
    postedRuns: (program, series) => postedRuns(books, program, series),
    async standings(enquiries) {
      const asked = enquiries.map(({ periodEnd, since, credentials = [], ...names }) => ({
        ...namesOf(books.vault, names),
        periodEnd,
        since,
        codes: credentials.map(({ kind, value }) => ({ kind: constantOf(kind), value })),
      }));
      return (await standingsOf(books, asked)).map((found) => found && standingOf(found));
    },
  };
}
