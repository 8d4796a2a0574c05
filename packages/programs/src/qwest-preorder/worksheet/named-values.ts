import { isoDate, type IsoDate } from '@fisc/formats';

const calas =
  'BLVU; CHY; CPR; DNV; EAST; EUGN; IA; IDO; MAL; MN; MTA; NCO; ND; NE; NMX; OLYM; OREA; PNX; ' +
  'PORT; SCO; SD; SEAT; SPOK; TSN; UTA; VANC';

/** The codes that several fields share. */
// prettier-ignore
export const codeLists: Readonly<Record<string, string>> = {
  'activity':       'A: Pending add; D: Pending disconnect; H: Hold; J: Jumpered; P: Working, by CAC; R: Reuse; W: Working, by circuit ID; $: Spare history',
  'address-format': 'A: Rural route; B: Unnumbered; C: Assigned house number; D: Descriptive',
  'cala':           calas,
  'cala-or-denv':   `${calas}; DENV`,
  'direction':      'N; S; E; W; NE; NW; SE; SW',
  'state':          'AZ; CO; IA; ID; MN; MT; ND; NE; NM; OR; SD; UT; WA; WY',
};

/** The date that a value starts with, as CCYYMMDD. */
export function dateOf(value: string): IsoDate | null {
  const [, year, month, day] = /^(\d{4})(\d\d)(\d\d)/.exec(value) ?? [];
  return isoDate(Number(year), Number(month), Number(day));
}

const time = String.raw`([01]\d|2[0-3])[0-5]\d`;

function dateThen(rest: string): (value: string) => boolean {
  return (value) => dateOf(value) !== null && new RegExp(`^${rest}$`).test(value.slice(8));
}

function isPercentage(value: string): boolean {
  return /^\d{1,3}(\.\d\d?)?%?$/.test(value) && parseFloat(value) <= 100;
}

type Format = readonly [test: RegExp | ((value: string) => boolean), words: string];

// A circuit's optional part may be left out, or left empty between its slashes.
// prettier-ignore
export const formats: Readonly<Record<string, Format>> = {
  'date':                [dateThen(''),                     'a real date as CCYYMMDD, such as 20261231'],
  'date-time':           [dateThen(time),                   'a real date and a 24-hour time as CCYYMMDDHHMM, such as 202612311430'],
  'slot':                [dateThen(`, ${time}(-${time})?`), 'a slot as "CCYYMMDD, HHMM" or "CCYYMMDD, HHMM-HHMM"'],
  'slot-with-end':       [/-/,                              'a slot with an end time'],
  'time':                [new RegExp(`^${time}$`),          'a 24-hour time as HHMM, such as 0930'],
  'time-span':           [new RegExp(`^${time}-${time}$`),  'two 24-hour times as HHMM-HHMM'],
  'telephone':           [/^\d{3}-\d{3}-\d{4}$/,            'a telephone number with dashes, such as 303-555-0100'],
  'telephone-or-prefix': [/^\d{3}-\d{3}(-\d{4})?$/,         'a telephone number or its prefix, such as 303-555-0100 or 303-555'],
  'prefix':              [/^\d{6}$/,                        'the six digits of an NPA and NXX, such as 303555'],
  'site':                [/^(\d{3},?\d{3}|[A-Z\d]{8})$/i,   'a prefix as 303555 or 303,555, or a CLLI code of 8 characters'],
  'terminating-area':    [/^(.{3}|.{10})$/,                 '3 or 10 characters long'],
  'house-number':        [/^(X|(?!0+$)\d{1,4})$/,           'a number from 1 to 9999, or X if it is not known'],
  'listed-name':         [/^[^,]+(, [^,]+)?$/,              'written as "Last" or "Last, First"'],
  'range':               [/^[^-]+-[^-]+$/,                  'a range as LOW-HIGH, such as 100-198'],
  'error-code':          [/^.{14}$/,                        '14 characters long: 3 for the form, 8 for the field and 3 for the error'],
  'service-type':        [/^[1-4]/,                         'a code that starts with 1 (business), 2 (residence), 3 (government) or 4 (coin)'],
  'bare-service-type':   [/^[1-4]( {2}.)?$/,                '1 (business), 2 (residence), 3 (government) or 4 (coin), with no second or third character'],
  'dsl-service-type':    [/^.M/,                            'a code whose second character is M, such as 1MF'],
  'gauge':               [/^..G.+$/,                        'a gauge of two characters, then G, then a length, such as 26G1.5kft'],
  'rate':                [/^-?\$?\d{1,4}(\.\d\d?)?$/,       'an amount from -$9999.99 to $9999.99'],
  'percentage':          [isPercentage,                     'a percentage from 0.0% to 100.00%'],
  'easy-word':           [/^[A-PR-Y\d]+$/i,                 'digits and letters other than Q and Z'],
  'long-word':           [/^.{5,7}$/,                       '5 to 7 characters long'],
  'text':                [/./,                              'any text'],
  'serial-circuit':      [/^[A-Z\d]{1,2}\/[A-Z]{2,4}\/\d{1,6}(\/[A-Z\d]{0,3})?\/[A-Z\d]{2,4}(\/[A-Z\d]{0,3})?$/i,
                          'prefix/service code/serial[/suffix]/company[/segment], such as 24/HCGS/123456//MS'],
  'telephone-circuit':   [/^[A-Z\d]{1,2}\/[A-Z]{2,4}\/\d{3}\/\d{3}\/\d{4}(\/[A-Z\d]{0,5}(\/[A-Z\d]{0,3})?)?$/i,
                          'prefix/service code/NPA/NXX/line[/extension][/segment], such as 24/SBGS/303/555/0100'],
  'carrier-circuit':     [/^[A-Z\d]{1,5}\/[A-Z\d]{1,6}(\/[A-Z\d]{8}([A-Z\d]{3})?){2}$/i,
                          'channel group/facility type/A location/Z location, such as 101/T1/DNVRCOMA/BLDRCOMA'],
  'trunk-circuit':       [/^[A-Z\d]{1,4}(\/[A-Z\d]{1,2}){2}\/[A-Z\d]{2}(\/[A-Z\d]{0,7})?\/[A-Z\d]{8}([A-Z\d]{3})?(\/([A-Z\d]{2})?)?\/[A-Z\d]{8}([A-Z\d]{3})?$/i,
                          'trunk/traffic class/office class/use[/modifier]/A location[/pulse]/Z location, such as 12/DF/55/IE/DNVRCOMA/BLDRCOMA'],
};
