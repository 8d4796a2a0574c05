import { changeProgramTable, loadProgramTable, setProgramValue } from '@fisc/exchange';
import { defineCommand } from '../actions/mutation.js';
import { builder } from '../graphql/builder.js';
import { idOf } from '../graphql/ids.js';
import { effectiveFromInput } from '../settings/define-setting.js';
import { defineWords } from './shape.js';

const programInput = { required: true, description: 'The id of the program.' } as const;
const settingInput = { required: true, description: 'The name of the setting.' } as const;

const Cell = builder.inputType('SettingCellInput', {
  description: "One cell of a setting's table.",
  fields: (t) => ({
    column: t.string({ required: true, description: 'The name of its column.' }),
    value: t.string({ description: 'Its value, as text.' }),
  }),
});

const Row = builder.inputType('SettingRowInput', {
  description: "One row of a setting's table.",
  fields: (t) => ({
    cells: t.field({ type: [Cell], required: true, description: 'Its cells, in any order.' }),
  }),
});

const Mode = defineWords('TableLoadMode', "What a file does to a table's rows.", {
  replace: "The table then has the file's rows alone.",
  add: "The file's rows are added, each in place of any with the same key. The others stay.",
});

defineCommand(setProgramValue, {
  description: "Sets, from a date, one of a program's declared values.",
  permission: 'CHANGE_SETTINGS',
  input: (t) => ({
    program: t.string(programInput),
    setting: t.string(settingInput),
    effectiveFrom: t.field(effectiveFromInput),
    value: t.string({ description: 'Its value, as text. Without one, it has its default.' }),
  }),
});

defineCommand(changeProgramTable, {
  description:
    "Removes and adds, from a date, rows of one of a program's declared tables. To edit a row, do both.",
  permission: 'CHANGE_SETTINGS',
  input: (t) => ({
    program: t.string(programInput),
    setting: t.string(settingInput),
    effectiveFrom: t.field(effectiveFromInput),
    remove: t.field({ type: [Row], description: 'Rows that it has. Their key columns will do.' }),
    add: t.field({ type: [Row], description: 'Rows whose keys it does not then have.' }),
    replace: t.boolean({ description: 'Removes every row first.' }),
  }),
});

defineCommand(loadProgramTable, {
  description: "Loads, from a date, one of a program's declared tables from a CSV or xlsx file.",
  permission: 'CHANGE_SETTINGS',
  input: (t) => ({
    program: t.string(programInput),
    setting: t.string(settingInput),
    effectiveFrom: t.field(effectiveFromInput),
    fileId: t.id(idOf('SealedFile', 'What `POST /uploads/tables` gave for the file.')),
    mode: t.field({ type: Mode, required: true, description: 'What becomes of the rows it has.' }),
  }),
});
