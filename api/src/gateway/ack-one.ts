import type { PartnerMode } from '@fisc/db';

export interface Received {
  readonly agency: { readonly name: string; readonly timeZone: string };
  readonly login: string;
  readonly mode: PartnerMode;
  readonly transmitId: string;
  readonly receivedAt: Date;
  readonly size: number;
}

const dayMs = 24 * 60 * 60 * 1000;

function partsOf(moment: Date, timeZone: string): (type: Intl.DateTimeFormatPartTypes) => string {
  const parts = new Intl.DateTimeFormat('en-US', {
    ...{ timeZone, hourCycle: 'h23', year: 'numeric', month: '2-digit', day: '2-digit' },
    ...{ hour: '2-digit', minute: '2-digit', second: '2-digit', fractionalSecondDigits: 3 },
  }).formatToParts(moment);
  return (type) => parts.find((part) => part.type === type)?.value ?? '';
}

/** The receipt of the Illinois guide. It says that a file is stored, and not that it is accepted. */
export function ackOne({ agency, login, mode, transmitId, receivedAt, size }: Received): string {
  const part = partsOf(receivedAt, agency.timeZone);
  const [year, month, day, hour] = [part('year'), part('month'), part('day'), part('hour')];
  const [minute, second] = [part('minute'), part('second')];
  const twelveHour = `${Number(hour) % 12 || 12}`.padStart(2, '0');
  const time = `${twelveHour}:${minute}:${second} ${Number(hour) < 12 ? 'am' : 'pm'}`;
  const dayOfYear = (Date.parse(`${year}-${month}-${day}`) - Date.parse(year)) / dayMs + 1;
  const stamp = [year, month, day, hour, minute, second, part('fractionalSecond')].join('');
  return [
    `${agency.name} Acknowledgement One`,
    `1. ETIN = ${login}`,
    `2. TransmissionIDNumber = ${transmitId}`,
    `3. TransmissionTimeStamp = ${month}/${day}/${year} ${time}`,
    `4. FileSize = ${size}`,
    `5. SysFileName = ${mode.charAt(0)}${login}${stamp}.${`${dayOfYear}`.padStart(3, '0')}`,
    '',
  ].join('\n');
}
