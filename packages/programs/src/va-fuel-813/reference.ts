import type { Reference, ReferenceTable } from '../reference/reference.js';
import { formOf, licenseTypes, statesByCountry } from './codes.js';
import { requiredMeasures } from './schedule.js';

function tables(): ReferenceTable[] {
  const licenses = [...licenseTypes].map(([code, type]) => {
    const measures = requiredMeasures[type.report].map(({ name }) => name).join(', ');
    return [code, type.name, type.report, formOf(code, type), measures];
  });
  return [
    {
      title: 'License types',
      headings: ['BTI02', 'License', 'Report', 'Posts as form', 'Each load gives'],
      rows: licenses,
    },
    { title: 'States', headings: ['Country', 'Codes'], rows: Object.entries(statesByCountry) },
  ];
}

export function reference(): Reference {
  return {
    guide:
      'Virginia Department of Motor Vehicles, Electronic Tax Filing Implementation Guide for motor fuels (X12 version 4030)',
    introduction: [
      "An X12 813, version 4030. Each transaction set is one license's report for a month: a terminal operator's (`TOR`), a supplier's (`SDR`), a carrier's (`CCR`), another license type's (`SUM`) or the wholesale sales tax (`WHR`). A file may hold many sets.",
      "Each posts as a return, with its loads, to the `motor-fuel` account that has the license number in BTI10, or else to the only open one of the FEIN. The file states no tax: it is what the agency's rates give, and zero until they are set.",
      'A 997 answers for the syntax. The plain acknowledgment gives confirmation numbers and findings. The guide has no error codes of its own.',
    ],
    fromTheGuide: [
      'The map, but for its BPR, and the license type, mode, amount and state codes.',
      'Which gallons each license type gives, and that an amendment adds to what was filed.',
      'It prints no rates, and no list of schedules, products, terminals or localities. Those are settings.',
    ],
    rulings: [
      'Any error in a set rejects its report and its payment. A fault in the payment alone leaves the return standing.',
      'The guide has the BPR only in its copy of the standard. It is taken as a debit request: from the account in BPR12 to BPR15, or with none there from the enrolled one. With no BPR16, the debit takes the first day that it can.',
      'BTI14 `6S` adds its loads, and negative figures take a load back. A load that is sent again is counted again. An original may correct an earlier month too, and each load takes the rate of its own date. A set with neither BTI13 nor BTI14 is an original.',
      "The SDR is the account's main return. Each other form, and each terminal, has its own original and amendments.",
      'A set has one report, which BTI02 decides. `BT`, for which the guide names none, files a SUM. `CA`, which is only in its text, is taken as a carrier. A missing TFS T2 is a warning, except that a terminal operator must name its terminal.',
      "A terminal's license number is its control number, with or without two more digits. A BTI08 of 11 digits or more is a number that the state assigned.",
      'The guide asks for the seller, the buyer and the carrier of every load, but the filer need not name itself. So a receipt needs its seller, and a disbursement its buyer. A carrier gives both, and the consignor. A terminal gives the position holder. No carrier is needed for a book adjustment, a stationary transfer or a wholesale sale.',
      "The guide does not say which of a terminal's schedules is an exchange. N1 `EC` is required on the uniform one, `6X`, and allowed on any. It is kept as the buyer where there is no N1 `BY`.",
      'A missing city or ending inventory is a warning, since the tax does not depend on it. Beginning inventory and both contacts are optional. A report may have 2,000 inventories.',
      'Gallons with a fraction are refused. `8000.0` is taken.',
      'A wholesale sale is kept as a load, and as a schedule line with its price and locality. The guide does not say how it is taxed, so it may be by the gallon, by the price, or both. The locality is not checked against the ZIP code.',
      "Only terminals', suppliers' and carriers' loads are cross-checked.",
      'ISA15 `T` marks a test. ISA02 is never shown. A control number may not be used again, but is not checked for rising.',
    ],
    tables: tables(),
  };
}
