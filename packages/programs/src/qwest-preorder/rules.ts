import { intakeRule, ruleBook, type DescribedRule } from '../reference/rule-book.js';

// prettier-ignore
export const rules = ruleBook('preorder', {
  'json':            { level: 'rejects-file', description: 'The file is not JSON, or holds no form.' },
  'limit':           { level: 'rejects-file', description: 'The file or a form is too large, or is nested too deeply.' },
  'form':            { level: 'holds-item',   description: 'A form is not named, or its name is none of the 30.' },
  'shape':           { level: 'holds-item',   description: 'An object, a list or a value stands where another belongs.' },
  'unknown-field':   { level: 'holds-item',   description: 'A key is no field or list of the form.' },
  'misplaced-field': { level: 'holds-item',   description: 'A field is outside its list, or inside another.' },
  'ambiguous-name':  { level: 'holds-item',   description: 'A key is the name of several fields.' },
  'duplicate':       { level: 'holds-item',   description: 'An object gives one field or list twice, under any spelling.' },
  'not-used':        { level: 'holds-item',   description: 'A field of usage N is given.' },
  'required':        { level: 'holds-item',   description: 'A field of usage R is not given.' },
  'length':          { level: 'holds-item',   description: 'A value is longer than its field.' },
  'type':            { level: 'holds-item',   description: "A value has a character that its field's type does not allow." },
  'value':           { level: 'holds-item',   description: "A value is not among its field's codes, in its range or in its format." },
  'repeat':          { level: 'holds-item',   description: 'A list has more or fewer entries than its count says, or lacks its count.' },
  'section':         { level: 'holds-item',   description: 'A section is filled in that the rest of the form rules out.' },
  'conditional':     { level: 'holds-item',   description: 'A field is not given, and the rest of the form requires it.' },
  'prohibited':      { level: 'holds-item',   description: 'A field is given, and the rest of the form rules it out.' },
  'conflict':        { level: 'holds-item',   description: 'A value does not fit the values of other fields.' },
  'too-many':        { level: 'holds-item',   description: 'A form has more findings than are listed.' },
  'optional-rule':   { level: 'warning',      description: 'A field of usage O breaks a condition. Qwest enforces none on such fields.' },
  'unused':          { level: 'warning',      description: 'A field is given where it has no effect.' },
  'lost-field':      { level: 'warning',      description: 'A field is given that the scan of the guide has lost, so it is not checked.' },
});

export const catalogue: readonly DescribedRule[] = [
  ...Object.values(rules),
  intakeRule('intake.repeat', {
    level: 'rejects-file',
    description: 'The file has already been taken in.',
  }),
];

/** The sizes are in characters. */
export const limits = { file: 10_000_000, form: 1_000_000, depth: 16, findingsPerForm: 200 };
