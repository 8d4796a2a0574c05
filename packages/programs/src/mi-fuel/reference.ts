import { fuelModes, modeCode } from '../fuel/index.js';
import { positionsTable } from '../reference/positional.js';
import { codeTable, type Reference, type ReferenceTable } from '../reference/reference.js';
import { modes, states, supplierSchedules, terminalSchedules, tiaValues } from './codes.js';
import type { Schedule } from './codes.js';
import { fuelFile } from './layouts.js';

function scheduleTable(
  title: string,
  schedules: Readonly<Record<string, Schedule>>,
): ReferenceTable {
  const meanings = Object.entries(schedules).map(([code, { name, direction, isExport, only }]) => {
    const notes = [direction, isExport && 'needs an export state', only && `${only.name} only`];
    return [code, `${name} (${notes.filter(Boolean).join('; ')})`] as const;
  });
  return codeTable(title, Object.fromEntries(meanings));
}

export function reference(): Reference {
  return {
    guide:
      'Michigan Department of Treasury, ASCII text electronic filing guide for fuel suppliers and terminal operators, version 1.5',
    introduction: [
      "A file holds suppliers' returns (form 3978) and terminal operators' reports (form 3716). Each record has 35 columns, parted by asterisks, and is a load, a TIA value or a statement of zero activity.",
      'The records that share a tax type, return type, period, FEIN, license number and postmark are one filing, wherever they stand in the file. Each filing posts as a return with its loads, to the `motor-fuel` account that has its license number, or else to the only open one of its FEIN. A filing with an error is rejected alone.',
      'The filer states no tax. It is computed from the rates that the agency has set, and is zero without them. The plain acknowledgment gives a confirmation number or the findings for each filing.',
    ],
    fromTheGuide: [
      'The columns and their sizes, the schedules, the TIA codes, the modes and the codes of states.',
      'An amendment holds only corrections, and adds to what was filed. A load is backed out with negative gallons.',
      'Each terminal files its own report. A return is filed on the day that it is accepted, whatever its postmark.',
    ],
    rulings: [
      "The guide's examples have lost asterisks, so a record with fewer than 35 columns is an error. Commas, tabs, semicolons and bars are read too.",
      'The file has no mark for test data. A test is sent as one.',
      'A record whose filing cannot be told rejects every filing that it could belong to, so that none posts a load short.',
      'An amendment is added once: another of the same report with the same postmark is refused.',
      "A supplier's and a permissive supplier's return are the same return of the account. A terminal's report stands beside it.",
      'A FEIN may have two more digits, as in the examples, which are dropped. A product code gets its leading zeros back, a mode its underscore, and a terminal its two zeros.',
      'One measure of gallons is enough, as the footnotes say, though the tables mark both net and gross as mandatory. A zero in one stands for a blank.',
      "A missing carrier is a warning, since the tables call it both mandatory and wanted if available. So is a product that does not suit its schedule or line, since the guide's examples have some.",
      "A terminal's receipt needs no position holder and no destination. A diversion needs only the state of its destination, and its party is the seller.",
      'The export schedules are 6P, 7A and 7B.',
      'The guide gives no rates and no product list. Both are settings.',
      'Once any rate is in effect, line 21 adds to the tax and line 19 comes off it. The gallons of line 47 are credited at a rate that is set for the schedule `47`.',
      "`S04A` is in the guide's sample file and not in its table. Its amount is kept, with a warning, and changes no tax.",
    ],
    tables: [
      ...fuelFile.definition.layouts.map(positionsTable),
      scheduleTable("Supplier's schedules", supplierSchedules),
      scheduleTable("Terminal operator's schedules", terminalSchedules),
      {
        title: 'TIA values',
        headings: ['Report', 'Line', 'Meaning', 'TFS02 code', 'TIA code', 'Subcode', 'Unit'],
        rows: tiaValues.map(({ role, line, label, codes, unit }) => [
          role,
          line,
          label,
          ...codes,
          unit ?? 'dollars',
        ]),
      },
      codeTable(
        'Modes',
        Object.fromEntries(modes.map((mode) => [mode, fuelModes[modeCode(mode)] ?? ''])),
      ),
      {
        title: 'States and provinces',
        headings: ['Country', 'Codes'],
        rows: Object.entries(states),
      },
    ],
  };
}
