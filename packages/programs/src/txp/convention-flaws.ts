import { nachaRules, type RuleHeading } from '@fisc/formats';
import { answerRules } from '../ach/answers.js';
import { whyNotAdjustable } from '../settings/rule-levels.js';
import { nationalElements, type ConventionElement, type TxpConvention } from './convention.js';
import { entryIdPrefixOf } from './entry-id.js';
import { rulesOf } from './rules.js';
import { schemeOf, type Scheme } from './scheme.js';
import { tableFlaws, type Flaw } from './table-schemas.js';

const singleRoles = ['taxpayer-id', 'fein', 'tax-type', 'period'];
const entryIdLength = 15;

function* elementFlaws(elements: readonly ConventionElement[]): Generator<Flaw> {
  const roles = elements.map(({ holds }) => holds);
  for (const role of ['taxpayer-id', 'amount'] as const) {
    if (!roles.includes(role)) yield [['elements'], `Add an element that holds the ${role}.`];
  }
  for (const [index, { holds, text }] of elements.entries()) {
    const path = ['elements', index];
    if (singleRoles.includes(holds) && roles.indexOf(holds) < index)
      yield [path, `A segment has one ${holds}.`];
    if (holds === 'amount-type' && roles[index + 1] !== 'amount')
      yield [path, 'Put an amount after its amount-type.'];
    if (holds === 'fixed' && !text?.trim())
      yield [[...path, 'text'], 'Give the text that it must have.'];
  }
}

function* idFlaws(scheme: Scheme): Generator<Flaw> {
  const { convention, idMask, accountMask, codes } = scheme;
  const { isTin, tinStartsAt = 1 } = convention.taxpayerId;
  const required = idMask.shape.slice(0, idMask.shortest);
  if (isTin && !required.startsWith('#'.repeat(9), tinStartsAt - 1)) {
    yield [['taxpayerId', 'mask'], `A TIN needs nine # from character ${tinStartsAt} on.`];
  }
  const prefixes = [...codes.values()].map((code) => entryIdPrefixOf(scheme, code).length);
  if (
    convention.entryId &&
    Math.max(...prefixes) + (accountMask ?? idMask).longest > entryIdLength
  ) {
    yield [['entryId'], "With its prefix, the ID is longer than the entry's 15 characters."];
  }
}

export function allRulesOf(scheme: Scheme): RuleHeading[] {
  return [...nachaRules, ...answerRules, ...Object.values(rulesOf(scheme)).flat()];
}

/** What is wrong between the parts of a convention, each of which is sound by itself. */
export function* conventionFlaws(convention: TxpConvention): Generator<Flaw> {
  const flaws = [...elementFlaws(convention.elements ?? nationalElements)];
  if (flaws.length > 0) return yield* flaws;
  const scheme = schemeOf(convention, 'txp');
  const { taxTypeCodes, levels = {} } = convention;
  yield* idFlaws(scheme);
  for (const [path, message] of tableFlaws(
    taxTypeCodes,
    Object.keys(scheme.bankAccounts),
    !scheme.onlyCode,
  )) {
    yield [['taxTypeCodes', ...path], message];
  }
  const filing = taxTypeCodes.findIndex(({ form }) => form);
  if (filing >= 0 && !scheme.period)
    yield [['taxTypeCodes', filing, 'form'], 'A return needs a period element.'];
  for (const code of Object.keys(levels)) {
    const message = whyNotAdjustable(code, allRulesOf(scheme));
    if (message) yield [['levels', code], message];
  }
}
