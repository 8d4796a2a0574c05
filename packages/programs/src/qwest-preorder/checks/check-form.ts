import { quote, suggest, type Finding } from '@fisc/formats';
import { findForm, plainName, worksheets } from '../forms.js';
import type { Json, Member } from '../json/parse.js';
import type { FileText } from '../json/text.js';
import { rules } from '../rules.js';
import type { Form } from '../worksheet/form.js';
import { checkConditions } from './conditions.js';
import { Faults } from './faults.js';
import { Filler } from './fill.js';
import { Row } from './row.js';

export interface CheckedForm {
  /** Absent if it could not be told which form it is. */
  readonly filled?: { readonly form: Form; readonly root: Row };
  readonly findings: readonly Finding[];
}

const example = '{"form": "AVQ", "fields": {"AVQ1": …}}';

const isKey = ({ key }: Member, name: string): boolean => plainName(key) === plainName(name);

function onlyMember(members: readonly Member[], name: string, faults: Faults): Member | undefined {
  const [first, ...others] = members.filter((member) => isKey(member, name));
  for (const { span } of others)
    faults.add(rules.duplicate, span, `"${name}" is given twice. Keep one.`);
  return first;
}

function formNamed({ value }: Member, faults: Faults): Form | undefined {
  const name = 'text' in value ? value.text : '';
  const form = findForm(name);
  if (form) return form;
  const advice = suggest(
    name,
    worksheets.map(({ code }) => code),
  );
  faults.add(rules.form, value, `No form is named ${quote(name)}. ${advice}`);
  return undefined;
}

/** The fields may stand under "fields", or beside the form's name. */
function fieldsIn(members: readonly Member[], faults: Faults): Member[] | undefined {
  const beside = members.filter((member) => !isKey(member, 'form') && !isKey(member, 'fields'));
  const under = onlyMember(members, 'fields', faults)?.value;
  if (!under) return beside;
  if (under.kind === 'object') return [...beside, ...under.members];
  faults.add(rules.shape, under, `"fields" must be an object, as in ${example}.`);
  return undefined;
}

function fill(json: Json, faults: Faults): CheckedForm['filled'] {
  if (json.kind !== 'object') {
    faults.add(rules.shape, json, `A form must be an object, as in ${example}.`);
    return undefined;
  }
  const name = onlyMember(json.members, 'form', faults);
  if (!name) {
    faults.add(rules.form, { ...json, length: 1 }, `The form has no name. Write it as ${example}.`);
    return undefined;
  }
  const form = formNamed(name, faults);
  const members = fieldsIn(json.members, faults);
  if (!form || !members) return undefined;
  return { form, root: new Filler(form, faults).fill(new Row(form.root, name.value), members) };
}

export function checkForm(json: Json, text: FileText): CheckedForm {
  const faults = new Faults(text);
  const filled = fill(json, faults);
  if (filled) checkConditions(filled.root, faults);
  return { filled, findings: faults.list() };
}
