import type { IsoDate, Prisma, TaxReturn } from '@fisc/db';
import { z } from 'zod';

export interface ReturnLine {
  readonly number: string;
  readonly label: string;
  /** Cents, or hundredths of its unit. */
  readonly amount: bigint;
  readonly unit?: string;
}

export interface ReturnFact {
  readonly label: string;
  readonly value: string;
}

export interface DeclaredScheduleLine {
  readonly line?: number;
  readonly schedule: string;
  readonly description: string;
  readonly reference?: string | null;
  readonly date?: IsoDate | null;
  readonly amount?: bigint | null;
  readonly details?: readonly (readonly [string, string])[];
}

export interface DeclaredReturn {
  readonly form: string;
  readonly taxDue: bigint;
  /**
   * `latest` is for a form with no amendment mark: the period's first is the original, and a later
   * one replaces it.
   */
  readonly filing: 'original' | 'replaces' | 'adds' | 'latest';
  /** A period may hold several series of returns. `filing` is judged within one. */
  readonly series?: string;
  /** The filer's own mark of one filing. An addition posts once under it. */
  readonly stamp?: string;
  readonly lines: readonly ReturnLine[];
  readonly facts?: readonly ReturnFact[];
  readonly schedule?: readonly DeclaredScheduleLine[];
}

const storedLines = z.array(
  z.object({
    number: z.string(),
    label: z.string(),
    amount: z.coerce.bigint(),
    unit: z.string().optional(),
  }),
);
const storedFacts = z.array(z.object({ label: z.string(), value: z.string() }));
const storedDetails = z.array(z.tuple([z.string(), z.string()]));

const storedScheduleLine = z.object({
  line: z.int().optional(),
  schedule: z.string(),
  description: z.string(),
  reference: z.string().nullish(),
  date: z.string().nullish(),
  amount: z.coerce.bigint().nullish(),
  details: storedDetails.optional(),
});

const storedReturn = z.object({
  form: z.string(),
  taxDue: z.coerce.bigint(),
  filing: z.enum(['original', 'replaces', 'adds', 'latest']),
  series: z.string().optional(),
  stamp: z.string().optional(),
  lines: storedLines,
  facts: storedFacts.optional(),
  schedule: z.array(storedScheduleLine).optional(),
});

/** Its keys are the columns of `schedule_line`. */
export function storeScheduleLine(
  given: DeclaredScheduleLine,
): Record<string, string | number | object | undefined | null> {
  const { line, schedule, description, reference, date, amount, details } = given;
  return { line, schedule, description, reference, date, amount: amount?.toString(), details };
}

export function storeReturn({
  form,
  taxDue,
  filing,
  series,
  stamp,
  lines,
  facts,
  schedule,
}: DeclaredReturn): object {
  return {
    form,
    taxDue: `${taxDue}`,
    filing,
    series,
    stamp,
    lines: lines.map(({ number, label, amount, unit }) => ({
      number,
      label,
      amount: `${amount}`,
      unit,
    })),
    facts,
    schedule: schedule?.map(storeScheduleLine),
  };
}

export function readHeldReturn(item: { heldReturn: Prisma.JsonValue }): DeclaredReturn | null {
  return storedReturn.nullable().parse(item.heldReturn);
}

export function readReturnLines(taxReturn: { lines: Prisma.JsonValue }): ReturnLine[] {
  return storedLines.parse(taxReturn.lines);
}

export function readReturnFacts({ facts }: Pick<TaxReturn, 'facts'>): ReturnFact[] {
  return storedFacts.parse(facts ?? []);
}

export function readScheduleDetails({ details }: { details: Prisma.JsonValue }): ReturnFact[] {
  return storedDetails.parse(details ?? []).map(([label, value]) => ({ label, value }));
}
