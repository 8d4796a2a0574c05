import type { SegmentRow } from '../definitions/language.js';

/** So many qualifiers, each with its product or service. */
const products = (count: number): string => Array(count).fill('235 234').join(' ');

/** The rules that each of so many pairs, from a position on, is whole or absent. */
function paired(from: number, count: number): string {
  const position = (offset: number): string => String(from + offset).padStart(2, '0');
  const rule = (_: unknown, pair: number): string =>
    `P${position(pair * 2)}${position(pair * 2 + 1)}`;
  return Array.from({ length: count }, rule).join(' ');
}

// prettier-ignore
export const standardSegments: Readonly<Record<string, SegmentRow>> = {
  ISA: ['Interchange header',          'I01! I02 I03! I04 I05! I06! I05! I07! I08! I09! I10 I11! I12! I13! I14! I15'],
  IEA: ['Interchange trailer',         'I16! I12!'],
  TA1: ['Interchange acknowledgment',  'I12! I08! I09! I17! I18!'],
  GS:  ['Group header',                '479! 142! 124! 29! 337! 28! 455! 480!'],
  GE:  ['Group trailer',               '97! 28!'],
  ST:  ['Transaction set header',      '143! 329! 1705'],
  SE:  ['Transaction set trailer',     '96! 329!'],
  BIN: ['Binary data',                 '784! 785!'],

  AK1: ['Group response header',       '479! 28! 480'],
  AK2: ['Set response header',         '143! 329! 1705'],
  AK3: ['Segment note',                '721! 719! 447 720'],
  AK4: ['Element note',                'C030! 725 723! 724'],
  AK5: ['Set response trailer',        '717! 718 718 718 718 718'],
  AK9: ['Group response trailer',      '715! 97! 123! 2! 716 716 716 716 716'],

  BTI: ['Beginning tax information',   '128! 127! 66! 67! 373 818 66 67 66 67 66 67 353 640', paired(7, 3)],
  DTM: ['Date or time',                '374! 373 337 623 1250 1251', 'R020305 C0403 P0506'],
  TIA: ['Tax information and amount',  'C037! 782 449 380 C001 954 782', 'R0203040607 C0504'],
  REF: ['Reference',                   '128! 127 352 C040', 'R0203'],
  TRN: ['Trace',                       '481! 127! 509 127'],
  BPR: ['Payment order',               '305! 782! 478! 591! 812 506 507 569 508 509 510 506 507 569 508 373 1048 506 507 569 508', 'P0607 C0809 P1213 C1415 P1819 C2021'],
  N1:  ['Name',                        '98! 93 66 67 706 98', 'R0203 P0304'],
  N2:  ['Additional name',             '93! 93'],
  N3:  ['Address',                     '166! 166'],
  N4:  ['City, state and postal code', '19 156 116 26 309 310 1715', 'E0207 C0605 C0704'],
  PER: ['Contact',                     '366! 93 365 364 365 364 365 364 443', paired(3, 3)],
  TFS: ['Tax form',                    '128! 127! 128 127 66 67 373 818', paired(3, 2)],
  FGS: ['Form group',                  '350! 128 127', 'P0203'],
  PBI: ['Problem identification',      '127 306 933 817 782 782 449'],
  MSG: ['Message',                     '933! 934 1470', 'C0302'],

  BAK: ['Purchase order acknowledgment', '353! 587! 324! 373! 328 326 367 127 373 640'],
  BCH: ['Purchase order change',       '353! 92! 324! 328 327 373! 326 367 127 373 373 1166 786 587 640 1232'],
  BCA: ['Purchase order change acknowledgment', '353! 587 324! 328 327 373! 326 367 127 373 373 373 92 786 640'],
  PO1: ['Line item',                   `350 330 355 212 639 ${products(10)}`, `C0302 C0504 ${paired(6, 10)}`],
  POC: ['Line item change',            `350 670! 330 671 C001 212 639 ${products(10)}`, `C030405 C0706 ${paired(8, 10)}`],
  ACK: ['Line item acknowledgment',    `668! 380 355 374 373 326 ${products(10)} 559 822 1271`, `P0203 C0405 ${paired(7, 11)} C282729`],
  SLN: ['Subline item',                `350! 350 662! 380 C001 212 639 662 ${products(10)}`, `P0405 C0706 C0806 ${paired(9, 10)}`],
  SI:  ['Service characteristic',      `559! 1000! 234!${' 1000 234'.repeat(9)}`, paired(4, 9)],
  QTY: ['Quantity',                    '673! 380 C001 61', 'R0204 E0204'],
  N9:  ['Extended reference',          '128! 127 369 373 337 623 C040', 'R0203 C0605'],
  MTX: ['Text',                        '363 1551 1551 934 1470 819', 'C0102 C0302 C0504'],
  CTT: ['Transaction totals',          '354! 347 81 355 183 355 352', paired(3, 2)],
};
