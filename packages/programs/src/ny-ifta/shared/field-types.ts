import { dateAs, monthEnd, readDigits, type FieldType, type IsoDate } from '@fisc/formats';
import { coded, matching } from '../../mainframe/field-types.js';

export const mmddccyy = dateAs('MMDDCCYY');
export const jurisdiction = matching(/^[A-Z]{2}$/, "a jurisdiction's two letters");
export const yesOrNo = coded('Y', 'N');
export const trackingNumber = matching(/^[\dA-Z][\dA-Z-]*$/, 'letters and digits');
export const serialNumber = matching(
  /^[A-Z]{2}\d{12,13}$/,
  'NY, the settlement date as CCYYMMDD and four digits',
);
export const license = matching(
  /^[A-Z]{2}[!-~][ -~]*$/,
  "the jurisdiction's two letters and up to 11 characters",
);

export const fuels: Readonly<Record<string, string>> = {
  ...{ D: 'Diesel', G: 'Gasoline', E: 'Ethanol', P: 'Propane', C: 'CNG', A: 'A-55' },
  ...{ B: 'E-85', F: 'M-85', H: 'Gasohol', L: 'LNG', M: 'Methanol' },
};
export const fuel = coded(...Object.keys(fuels));

export function quarterOf(date: IsoDate): number {
  return Math.ceil(Number(date.slice(5, 7)) / 3);
}

/** Read as the quarter's last day. */
export const quarter: FieldType<IsoDate> = {
  ...mmddccyy,
  read: (line, start) =>
    monthEnd(
      readDigits(line, start + 1, start + 5) ?? 0,
      3 * (readDigits(line, start, start + 1) ?? 0),
    ),
  write: (date) => `${quarterOf(date)}${date.slice(0, 4)}`,
  expected: () => 'the quarter and year as QCCYY, as in 32026',
};
