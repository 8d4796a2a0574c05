import type { Prisma } from '@fisc/db';
import { z } from 'zod';

export interface ReturnLine {
  readonly number: string;
  readonly label: string;
  readonly amount: bigint;
}

export interface DeclaredReturn {
  readonly form: string;
  readonly taxDue: bigint;
  /**
   * `latest` is for a form with no amendment mark: the period's first is the original, and a later
   * one replaces it.
   */
  readonly filing: 'original' | 'replaces' | 'adds' | 'latest';
  readonly lines: readonly ReturnLine[];
}

const storedLines = z.array(
  z.object({ number: z.string(), label: z.string(), amount: z.coerce.bigint() }),
);

const storedReturn = z.object({
  form: z.string(),
  taxDue: z.coerce.bigint(),
  filing: z.enum(['original', 'replaces', 'adds', 'latest']),
  lines: storedLines,
});

export function storeReturn({ form, taxDue, filing, lines }: DeclaredReturn): Prisma.JsonObject {
  const stored = lines.map(({ number, label, amount }) => ({ number, label, amount: `${amount}` }));
  return { form, taxDue: `${taxDue}`, filing, lines: stored };
}

export function readHeldReturn(item: { heldReturn: Prisma.JsonValue }): DeclaredReturn | null {
  return storedReturn.nullable().parse(item.heldReturn);
}

export function readReturnLines(taxReturn: { lines: Prisma.JsonValue }): ReturnLine[] {
  return storedLines.parse(taxReturn.lines);
}
