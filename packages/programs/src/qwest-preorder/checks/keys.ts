import { listOf, nearMiss, quote } from '@fisc/formats';
import { plainName } from '../forms.js';
import { rules } from '../rules.js';
import { labelOf, pathOf, type Field, type Form, type Group } from '../worksheet/form.js';
import type { Fault } from './faults.js';

export type Target = Field | Group;

const indexes = new WeakMap<Form, Map<string, Target[]>>();

const listsIn = (group: Group): Group[] => group.lists.flatMap((list) => [list, ...listsIn(list)]);
const holderOf = (target: Target): Group | undefined =>
  'ref' in target ? target.group : target.parent;
const keysOf = (target: Target): string[] =>
  'ref' in target ? [target.ref, target.name] : [target.name];

export function nameOf(target: Target): string {
  return 'ref' in target ? labelOf(target) : `The list "${target.name}"`;
}

/** Everything that each key could mean, anywhere in the form. */
function indexOf(form: Form): Map<string, Target[]> {
  const known = indexes.get(form);
  if (known) return known;
  const index = new Map<string, Target[]>();
  for (const target of [...form.fields, ...listsIn(form.root)]) {
    for (const key of keysOf(target).map(plainName)) {
      index.set(key, [...(index.get(key) ?? []), target]);
    }
  }
  indexes.set(form, index);
  return index;
}

/** The list of one field that this field's key may stand for, as in `"CTQ11": ["…", "…"]`. */
function listOfOne(target: Target, group: Group): Group | undefined {
  if (!('ref' in target)) return undefined;
  return group.lists.find(({ fields }) => fields.length === 1 && fields[0] === target);
}

function misplaced(target: Target, group: Group): Fault {
  const path = pathOf(holderOf(target) ?? group);
  const where = path ? `in each entry of the list "${path}"` : "among the form's own fields";
  return {
    rule: rules['misplaced-field'],
    message: `${nameOf(target)} belongs ${where}. Move it there.`,
  };
}

function unknown(key: string, group: Group, form: Form): Fault {
  if (form.lost.includes(plainName(key))) {
    const message = `${quote(key)} is missing from the scan of the guide, so it is not checked.`;
    return { rule: rules['lost-field'], message };
  }
  const near = nearMiss(key, [...group.fields, ...group.lists].flatMap(keysOf));
  const advice = near ? `Did you mean ${near}?` : 'Remove it, or check the name of the form.';
  return {
    rule: rules['unknown-field'],
    message: `${form.code} has no field ${quote(key)}. ${advice}`,
  };
}

/** What a key means in one object of a form. */
export function resolveKey(key: string, isList: boolean, group: Group, form: Form): Target | Fault {
  const anywhere = indexOf(form).get(plainName(key)) ?? [];
  const short = isList ? anywhere.flatMap((target) => listOfOne(target, group) ?? []) : [];
  const here = short.length > 0 ? short : anywhere.filter((target) => holderOf(target) === group);
  const [first, second] = here;
  if (first && !second) return first;
  if (second) {
    const refs = listOf(here.map((target) => keysOf(target)[0] ?? ''));
    const message = `Several fields of ${form.code} are named ${quote(key)}. Write ${refs} instead.`;
    return { rule: rules['ambiguous-name'], message };
  }
  return anywhere[0] ? misplaced(anywhere[0], group) : unknown(key, group, form);
}
