import { x12 } from '@fisc/formats';
import type { OpenFile } from '../x12/contract.js';
import { envelopeRules } from './rules.js';

const { element } = x12;

export const delimiters: x12.Delimiters = {
  element: '|',
  component: '\x1f',
  repetition: null,
  terminator: '\n',
  lineEnd: '',
};

export const version = '00402';

/** How Qwest is addressed for cancellations: in the ISA, and in the GS. */
export const gateway = { id: 'QWESTP', application: 'CT90' } as const;

/** An element that can hold one value only. */
export function literal(usage: 'M' | 'O', value: string, meaning = ''): x12.ElementUse {
  return element(usage, undefined, { [value]: meaning });
}

/** @param side Qwest's part in the exchange. Without `address`, it may go by any id. */
export function envelopeUses(
  side: 'sender' | 'receiver',
  address?: typeof gateway,
): x12.GuideDefinition['envelope'] {
  const [inIsa, inGs] = side === 'sender' ? [5, 2] : [7, 3];
  return {
    ISA: {
      1: literal('M', '00', 'None'),
      2: 'N',
      3: literal('M', '00', 'None'),
      4: 'N',
      [inIsa]: literal('M', 'ZZ', 'Mutually defined'),
      ...(address && { [inIsa + 1]: literal('M', address.id, 'Qwest, before an order') }),
      11: literal('M', 'U', 'U.S. EDI community'),
      12: literal('M', version, 'Version 4020'),
      14: literal('M', '0', 'No TA1 requested'),
    },
    GS: {
      ...(address && { [inGs]: literal('M', address.application, 'Cancellations') }),
      7: literal('M', 'X', 'ASC X12'),
      8: literal('M', `${version}0`, 'Version 4020'),
    },
  };
}

export function hasOwnDelimiters(isa: x12.Segment): boolean {
  const used = isa.delimiters;
  return (
    used.element === delimiters.element &&
    used.component === delimiters.component &&
    /^[\r\n]+$/.test(used.terminator)
  );
}

/** Qwest's rules for a whole file: its delimiters, and a single set. */
export function checkEnvelopes(file: OpenFile): undefined {
  const [interchange, nextInterchange] = file.interchanges;
  if (!interchange) return;
  const { header, groups } = interchange;
  if (!hasOwnDelimiters(header)) {
    const message =
      'The delimiters are not the agreed ones. Part elements with a vertical bar and components with 0x1F, and end each segment with a line feed.';
    file.add(envelopeRules.delimiters, header.problem(0, message));
  }
  const [group, nextGroup] = groups;
  const refuse = (at: x12.Segment, fault: string): void =>
    file.add(
      envelopeRules['one-set'],
      at.problem(0, `${fault} Send each transaction set in a file and envelopes of its own.`),
    );
  if (!group) refuse(header, 'The interchange holds no group.');
  else if (group.setCount !== 1) refuse(group.header, `The group holds ${group.setCount} sets.`);
  else if (nextGroup) refuse(nextGroup.header, 'The interchange holds a second group.');
  else if (nextInterchange) refuse(nextInterchange.header, 'The file holds a second interchange.');
}

export const envelopeRulings = [
  'A file holds one interchange, of one group, of one set. Any other is rejected whole.',
  'Other delimiters than `|`, 0x1F and a line feed are read, with a warning, and the answers use them too.',
  'The guide knows only `P` in ISA15. A file marked `T` is checked and acknowledged, and nothing is kept of it but the file.',
  'An element that the dictionary does not list must be empty. The 997 has no AK3 or AK4; the plain report gives each cause.',
];
