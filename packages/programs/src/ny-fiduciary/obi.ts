import type { Fault } from '../items.js';
import type { BulkAdvice } from '../pairing/money.js';

// OBI=*ET*NYS ESTIMATED TAX*1234*  *000003*000000001500
//
// A bank cuts this into lines wherever one is full, pads them, may label each, and may put another
// mark in the place of `*` or between the lines. So blanks never count.

const accountName = 'NYSESTIMATEDTAX';
const textLimit = 20_000;

/** Its own marks, and the amount at its full width. */
const marked = /^\W(\d{1,4})\W(?:[A-Z\d]{0,2}\W)?(\d{1,6})\W(\d{12})/;
/** With every mark taken out, only the widths tell the fields apart. */
const byWidth = /^(\d{4})(?:[A-Z\d]{2})??(\d{6})(\d{12})(?!\d)/;
/** Typed by hand, with no leading zeros. */
const unpadded = /^\W(\d{1,4})\W(?:[A-Z\d]{0,2}\W)?(\d{1,6})\W(\d{1,12})(?!\W?\d{5})/;

const garbled: Fault = {
  reason: 'unreadable-addenda',
  detail:
    "The wire is for fiduciary vouchers, but its filer ID, count and amount cannot be read. Find its voucher file, and pay that with the wire's DLN.",
};

function adviceOf(match: RegExpExecArray | null): BulkAdvice[] {
  const [, filerId, count, dollars] = match ?? [];
  if (!filerId || !count || !dollars) return [];
  return [
    {
      filerId: filerId.padStart(4, '0'),
      voucherCount: Number(count),
      statedAmount: BigInt(dollars) * 100n,
    },
  ];
}

export function readObi(
  remarks: readonly string[],
  amount: bigint,
): BulkAdvice | Fault | undefined {
  const text = remarks
    .join('')
    .slice(0, textLimit)
    .toUpperCase()
    .replace(/OBI ?\d? ?[=:]|\s/g, '');
  if (!text.replace(/\W/g, '').includes(accountName)) return undefined;
  const name = new RegExp(`${[...accountName].join('\\W*')}["”]?`, 'g');
  const readings = [...text.matchAll(name)].flatMap(({ index, 0: found }) => {
    const rest = text.slice(index + found.length, index + found.length + 60);
    return [marked.exec(rest), byWidth.exec(rest.replace(/\W/g, '')), unpadded.exec(rest)].flatMap(
      adviceOf,
    );
  });
  const agreeing = readings.find(({ statedAmount }) => statedAmount === amount - (amount % 100n));
  return agreeing ?? readings[0] ?? garbled;
}

/** The text that a filer gives its bank. */
export function writeObi({ filerId, voucherCount, statedAmount }: BulkAdvice): string {
  const count = `${voucherCount}`.padStart(6, '0');
  const dollars = `${statedAmount / 100n}`.padStart(12, '0');
  return `OBI=*ET*NYS ESTIMATED TAX*${filerId}*  *${count}*${dollars}`;
}
