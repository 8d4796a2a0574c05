// A date is text such as "2026-01-31", and never passes through the browser's own time zone.

export function showDate(date: string): string {
  return `${date.slice(5, 7)}/${date.slice(8, 10)}/${date.slice(0, 4)}`;
}

const monthFormat = new Intl.DateTimeFormat('en-US', {
  month: 'short',
  year: 'numeric',
  timeZone: 'UTC',
});

/** "Jan 2026", or "Jan 2026–Mar 2026". One that is not whole months is shown by its days. */
export function showPeriod({ startDate, endDate }: { startDate: string; endDate: string }): string {
  if (startDate === endDate) return showDate(endDate);
  const isMonthEnd = new Date(Date.parse(endDate) + 86_400_000).getUTCDate() === 1;
  if (!startDate.endsWith('-01') || !isMonthEnd)
    return `${showDate(startDate)}–${showDate(endDate)}`;
  const [first, last] = [startDate, endDate].map((date) => monthFormat.format(new Date(date)));
  return first === last ? `${last}` : `${first}–${last}`;
}

/** "01/17/2026 08:20:00". Its first ten characters are the day. */
export function showTime(instant: string, timeZone: string): string {
  const two = '2-digit';
  return new Date(instant)
    .toLocaleString('en-US', {
      timeZone,
      year: 'numeric',
      month: two,
      day: two,
      hour: two,
      minute: two,
      second: two,
      hourCycle: 'h23',
    })
    .replace(',', '');
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
}

/** Reads 1/31/2026, 01312026 or 2026-01-31. Null where that is no real day. */
export function parseDate(typed: string): string | null {
  const text = typed.trim().replace(/^(\d{4})-(\d\d)-(\d\d)$/, '$2/$3/$1');
  const match =
    /^(\d\d?)[/.-](\d\d?)[/.-](\d{4})$/.exec(text) ?? /^(\d\d)(\d\d)(\d{4})$/.exec(text);
  if (!match) return null;
  const [, month = '', day = '', year = ''] = match;
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return !Number.isNaN(Date.parse(date)) && addDays(date, 0) === date ? date : null;
}
