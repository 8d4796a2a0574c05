import { listOf } from '@fisc/formats';
import type { Reference, ReferenceTable } from '../reference/reference.js';
import { formOf, worksheets } from './forms.js';
import { limits } from './rules.js';
import { transactions } from './transactions/index.js';
import { labelOf, pathOf, ruleWords, type Field, type Form, type Group } from './worksheet/form.js';

function listWords(list: Group): string {
  const times = list.count
    ? `${list.isUpTo ? 'up to ' : ''}${labelOf(list.count)}`
    : 'any number of';
  return `The list \`${pathOf(list)}\` starts here, and has ${times} entries.`;
}

function fieldRow(field: Field, previous: Field | undefined): string[] {
  const { ref, name, usage, length, type, values, group, section, applies } = field;
  const when = applies
    ? `, ${section.isExclusive ? 'allowed only' : 'checked'} when ${applies.words}`
    : '';
  const notes = [
    ...(group.parent && group.fields[0] === field ? [listWords(group)] : []),
    ...field.rules.map((rule) => `It ${ruleWords(rule, field)}.`),
  ];
  return [
    section === previous?.section ? '' : section.title + when,
    `\`${ref}\``,
    name,
    group.parent ? `\`${pathOf(group)}\`` : '',
    usage,
    Number.isFinite(length) ? `${length}` : 'any',
    type,
    values?.words ?? '',
    notes.join(' '),
  ];
}

function formTable({ code, title, fields }: Form): ReferenceTable {
  return {
    title: `${code}: ${title}`,
    headings: ['Section', 'Ref', 'Name', 'List', 'Usage', 'Length', 'Type', 'Values', 'Rules'],
    rows: fields.map((field, index) => fieldRow(field, fields[index - 1])),
  };
}

function contentsTable(): ReferenceTable {
  return {
    title: 'Forms',
    headings: ['Transaction', 'Form', 'Title', 'Fields'],
    rows: transactions.flatMap(({ name, worksheets: own }) =>
      own
        .map(formOf)
        .map(({ code, title, fields }) => [name, `\`${code}\``, title, `${fields.length}`]),
    ),
  };
}

function outsideTable(forms: readonly Form[]): ReferenceTable {
  const refs = new Map<string, string[]>();
  for (const field of forms.flatMap(({ fields }) => fields)) {
    for (const words of field.outside)
      refs.set(words, [...(refs.get(words) ?? []), labelOf(field)]);
  }
  return {
    title: "Rules that need Qwest's own data",
    note: 'These are not checked. Each needs records that Qwest holds, or an earlier form of the exchange.',
    headings: ['Fields', 'Rule'],
    rows: [
      ['TXNUM, in queries', 'A sender may not use one again within a month.'],
      [
        'Echoed fields, in responses',
        "Each must equal the query's. Only the query's valid values are checked.",
      ],
      ['USOCs, CLLI codes, CCNA and ACNA', 'Each must be one that Qwest knows.'],
      ...[...refs].map(([words, labels]) => [listOf(labels, 'and'), words]),
    ],
  };
}

export function reference(): Reference {
  const forms = worksheets.map(formOf);
  return {
    guide:
      'Qwest, EDI developer worksheets for pre-order (Appendix A), and the usage codes of its EDI introduction',
    introduction: [
      'Before it orders service, a carrier asks Qwest about addresses, numbers, appointments and lines. This program checks those queries and their responses, written as JSON. Each form is a document, accepted or rejected alone. Nothing posts, and the file gets the plain acknowledgment.',
      'A form gives its name and its fields by ref, such as `{"form": "TNSQ", "fields": {"TNSQ1": "ZXA", …, "TNSQ8": 1, "numbers": [{"TNSQ9": "303-555-0100"}]}}`. Fields that repeat go in a list, under the name that the tables below give it. A file holds one form, a list of forms, or one form after another, as JSON lines do. `fisc sample --program qwest-preorder --count 30` prints one of each.',
      'A key may be in any letter case, and may be the name of a field where no other in that object shares it. Fields may stand beside `form`, without `fields`. A number counts as the characters that it is written with. Null and blank text count as not given, and blanks around a value are dropped. A list of one field may hold bare values, under its own name or the ref. Comments and trailing commas are allowed.',
      `A file may have ${limits.file / 1e6} million characters, and a form ${limits.form / 1e6} million, nested ${limits.depth} deep. Up to ${limits.findingsPerForm} findings are listed for a form. A rule is skipped while a field that it depends on has an error.`,
    ],
    fromTheGuide: [
      'The forms, with the ref, name, usage, length, type, values and conditions of each field.',
      'Usage R is required, C conditional, O optional, and N not used. Qwest refuses a form that gives an N field. It enforces no condition on an O field, so breaking one is a warning.',
    ],
    rulings: [
      'The JSON, the names of its lists and the titles of sections are ours. Qwest takes these forms as X12, whose maps the worksheets do not give, and none is invented.',
      'The scan has lost AVR36 and AVR38 to AVR56, with the heading over AVR57. Any of them is passed with a warning. Other gaps in the refs are taken as fields that Qwest withdrew.',
      'A length is the most that a field holds. Type `a` is letters and blanks, `n` is digits, and `a/n` is printable ASCII without the bar that parts EDI elements. Codes must be in the letter case shown.',
      'Values outrank types, as in LQ9, LR8 and LR40. CTR8 is typed as letters, but takes what the company code of its query takes. An error code fills its 14 positions.',
      'A C field with no stated condition is optional. "Not applicable", "ignored" and "disregarded" give a warning. A section that is present "only if" must otherwise be empty, but for a count of zero. An R field is required only where its section applies.',
      'A list needs its count. DLRR14 and the bridge taps of LQR are given none. CSRR116 and CSRR121a repeat with the matches around them, whatever their stars.',
      'The dashes of NC codes are damaged. AAQ41 takes LX--, AD--, HC-- and HF--, and LX- and AD- as printed. LQQ10 is LXR-, to fit its length. AVR88 takes both DNV and its printed DENV. The 0 and 1 of MPR9 and MPR10 are O and I, and the SAN0 of SAQ13 is SANO.',
      'A street that starts with @ is unnumbered if it has an AHN, a route or a listed name, and otherwise descriptive. AVR7d is both required and restricted, so it is optional.',
      "The 345 days of AAQ10 count from the form's D/TSENT. ASQ needs one of its two times, since one value of PREM or another requires each.",
      'FAQ8 may be 0, as an unbundled loop requires. The 5 of LQR47 is its most. A raw loop query by address needs a ZIP code or a CALA, not both. A loop qualification by number needs one only for unbundled ADSL, which NC or DSLSEV marks.',
      "The 14 states are those of Qwest's three billing regions. The codes of Idaho's two regions are not printed, so both are ID.",
    ],
    tables: [outsideTable(forms), contentsTable(), ...forms.map(formTable)],
  };
}
