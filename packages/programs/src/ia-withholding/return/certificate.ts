import { Misread, type PositionType } from '@fisc/formats';
import { rules } from '../rule-book.js';

/** A credit that is claimed under one of the permit's certificates. */
export interface CertificateCredit {
  readonly number: string;
  /** The credit program's code. */
  readonly program: string;
  readonly amount: bigint;
}

/** The blanks that fill a short code have been closed up to one. */
const packed = /^CC(\d{12})([A-Z\d]{5}|[A-Z\d]{1,4} | [A-Z\d]{1,4})(0\d{9})$/;

const malformed = new Misread(
  rules.certificate.code,
  'is not a certificate credit. Write CC, the 12-digit certificate, the program code filled to 5 with spaces, and 10 digits of whole dollars that start with 0.',
);

export const certificateCredit: PositionType<CertificateCredit> = {
  read(text) {
    const [, number, program, dollars] = packed.exec(text.toUpperCase()) ?? [];
    if (!number || !program || !dollars) return malformed;
    return { number, program: program.trim(), amount: BigInt(dollars) * 100n };
  },
  write: ({ number, program, amount }) =>
    `CC${number}${program.padEnd(5)}${`${amount / 100n}`.padStart(10, '0')}`,
  expected: () => '`CC`, a certificate (12), a program code (5) and whole dollars (10)',
};
