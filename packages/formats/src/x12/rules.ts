import type { Level, RuleHeading } from '../findings/rule.js';

export interface X12Rule extends RuleHeading {
  readonly description: string;
}

// prettier-ignore
const table = {
  'no-header':           ['rejects-file', 'The file does not start with an ISA that can be read.'],
  'segment-length':      ['rejects-file', 'A segment has more than 100,000 characters, or binary data more than 16 million.'],
  'delimiters':          ['rejects-file', 'The ISA gives one character two jobs, or makes a letter or digit a separator (TA1 027).'],
  'envelope-value':      ['rejects-file', 'A control number or ISA15 is invalid, or the ISA or GS is not what the guide asks for (TA1 003 to 020, AK9 1, 2, 6).'],
  'envelope-note':       ['error',        'Another element of the ISA or GS is invalid. The interchange is taken, with the error noted.'],
  'header-padding':      ['warning',      'The elements of the ISA are not padded to their fixed widths.'],
  'misplaced':           ['rejects-file', 'A segment stands outside the envelope that it belongs in (TA1 022).'],
  'interchange-trailer': ['rejects-file', 'An interchange has no IEA (TA1 023).'],
  'interchange-control': ['rejects-file', 'IEA02 differs from ISA13 (TA1 001).'],
  'group-count':         ['rejects-file', 'IEA01 is not the number of groups (TA1 021).'],
  'group-trailer':       ['rejects-file', 'A group has no GE (AK9 3).'],
  'group-control':       ['rejects-file', 'GE02 differs from GS06 (AK9 4).'],
  'set-count':           ['rejects-file', 'GE01 is not the number of transaction sets (AK9 5).'],
  'interchange-repeat':  ['rejects-file', 'The sender has already used the interchange control number (TA1 025).'],
  'group-repeat':        ['rejects-file', 'The sender has already used the group control number (AK9 19).'],
  'set-unsupported':     ['holds-item',   'The transaction set is not one that the program reads (AK5 1).'],
  'set-trailer':         ['holds-item',   'A transaction set has no SE (AK5 2).'],
  'set-control':         ['holds-item',   'SE02 differs from ST02 (AK5 3).'],
  'segment-count':       ['holds-item',   'SE01 is not the number of segments (AK5 4).'],
  'set-header':          ['holds-item',   'ST01 or ST02 is missing or invalid (AK5 6, 7).'],
  'set-repeat':          ['holds-item',   'Two sets in a group have one control number (AK5 23).'],
  'segment-id':          ['holds-item',   'A segment does not start with a segment id (AK3 1).'],
  'segment-unexpected':  ['holds-item',   'A segment is outside the loop that it belongs in (AK3 2).'],
  'segment-missing':     ['holds-item',   'A required segment or loop is missing (AK3 3).'],
  'loop-repeat':         ['holds-item',   'A loop occurs more often than it may (AK3 4).'],
  'segment-repeat':      ['holds-item',   'A segment occurs more often than it may (AK3 5).'],
  'segment-undefined':   ['holds-item',   'The guide does not use the segment (AK3 6).'],
  'segment-order':       ['holds-item',   'A segment is out of order (AK3 7).'],
  'element-missing':     ['holds-item',   'A required element is missing (AK4 1).'],
  'element-conditional': ['holds-item',   'An element that another one calls for is missing (AK4 2).'],
  'element-extra':       ['holds-item',   'A segment has more elements, or an element more components, than it may (AK4 3).'],
  'element-short':       ['holds-item',   'An element is too short (AK4 4).'],
  'element-long':        ['holds-item',   'An element is too long (AK4 5).'],
  'element-character':   ['holds-item',   'An element holds a character that its type does not allow (AK4 6).'],
  'element-code':        ['holds-item',   'An element holds a code that is not in its list (AK4 7).'],
  'element-date':        ['holds-item',   'A date is invalid (AK4 8).'],
  'element-time':        ['holds-item',   'A time is invalid (AK4 9).'],
  'element-excluded':    ['holds-item',   'An element is present that another one, or the guide, rules out (AK4 10).'],
} as const satisfies Record<string, readonly [Level, string]>;

export type X12RuleName = keyof typeof table;

export const x12Rules = Object.fromEntries(
  Object.entries(table).map(([name, [level, description]]) => [
    name,
    { code: `x12.${name}`, level, description },
  ]),
) as Readonly<Record<X12RuleName, X12Rule>>;
