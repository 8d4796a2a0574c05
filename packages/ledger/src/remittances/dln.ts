import { Prisma } from '@fisc/db';

/** A DLN that Fisc assigns is F, the year and day received, and a serial: `F263520000001234`. */
export function assignedDln(receivedDate: Prisma.Sql, serial: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`'F' || to_char(${receivedDate}, 'YYDDD') || to_char(${serial}, 'FM0000000000')`;
}

/** No sender may use this shape, or Fisc could later assign the same. */
export const assignedDlnPattern = '^F\\d{15}$';
