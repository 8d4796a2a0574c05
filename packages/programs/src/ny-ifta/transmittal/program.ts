import { inBatches } from '../../batches.js';
import type { Program } from '../../program.js';
import { layoutTable, type Reference } from '../../reference/reference.js';
import { basicsOf } from '../shared/marks.js';
import { fileRulings, guideOf, keyedRulings } from '../shared/reference.js';
import { layouts, transmittalFile } from './layouts.js';
import { readTransmittals } from './read.js';
import { catalogue, settings, transmittalFees } from './rules.js';
import { sampleJurisdictions, sampleLimit, sampleTransmittals } from './sample.js';

function reference(): Reference {
  return {
    guide: guideOf('5-C.2'),
    introduction: [
      'Each month, other jurisdictions report the tax that their own carriers owe this one, and pay it over. The processing bank keys those transmittals and their checks. They share nothing with the returns of `ny-ifta`, so neither file waits for the other.',
      'Register each jurisdiction under the tax type `ifta-transmittal`, as `monthly`, with its two letters and a zero as its account number, such as `NJ0`. A fee total is filed on its month, with the carriers as its schedule. The file is set against what has posted, and a month whose fees and payments differ draws a warning.',
    ],
    fromTheGuide: [
      'The layouts, the counts and the total paid.',
      'Carrier records are keyed only for some receiving jurisdictions, and for each only some of their fields.',
    ],
    rulings: [
      ...fileRulings,
      ...keyedRulings,
      "The guide does not say how a transmittal posts. Its tax type is apart from the carriers', and has no penalty.",
      'Transmittals of one month with different fee sequence numbers add up. A second with the same number is refused, and its money posts.',
      "Where carriers' totals are keyed, they should add up to the fee total, with or without their deficient amounts. A carrier's ID is kept masked. Carriers' lines do not wait in suspense with their transmittal.",
      'A fee summary may have the filing medium E, as its carriers may.',
    ],
    tables: layouts.map(layoutTable),
  };
}

export const nyIftaTransmittal: Program = {
  ...basicsOf('ny-ifta-transmittal', transmittalFile),
  name: 'New York IFTA monthly transmittals',
  description:
    'What other jurisdictions collected for this one, and their checks, as the bank keys them',
  taxTypes: [transmittalFees],
  settings,
  catalogue,
  reference,
  accountField: 'Reporting jurisdiction',
  read: (source, context) => inBatches(readTransmittals(source, context)),
  sample: sampleTransmittals,
  sampleLimit,
  sampleAccounts: sampleJurisdictions,
};
