/** A calendar date, as `2026-01-31`. */
export type IsoDate = string;

// Prisma stands for a `date` column with that day's midnight in UTC.

export function toDateColumn(date: IsoDate): Date {
  return new Date(`${date}T00:00:00Z`);
}

export function fromDateColumn(column: Date): IsoDate;
export function fromDateColumn(column: Date | null): IsoDate | null;
export function fromDateColumn(column: Date | null): IsoDate | null {
  return column && column.toISOString().slice(0, 10);
}
