import type { SampleOptions } from '../program.js';
import { Random } from '../samples/random.js';
import { formOf, worksheets } from './forms.js';
import { jsonLine } from './json/convert.js';
import type { Form } from './worksheet/form.js';

type Fields = Readonly<Record<string, unknown>>;

export const sampleLimit = 10_000;

/** By name, for the required fields that have no codes. */
// prettier-ignore
const usual: Fields = {
  'CCNA': 'ZXA', 'ACNA': 'ZXA', 'CC': '7001', 'D/TSENT': '202612180930', 'PON': 'PO-1001',
  'LOCA': 'DNVRCOMAHG1', 'LOCZ': 'BLDRCOMAHG2', 'LSO': '303555', 'SITEID': 'DNVRCOMA', 'TTA': '555',
};

/** What each form adds, given a telephone number and a house number. */
// prettier-ignore
function particulars(tn: string, house: string): Readonly<Record<string, Fields>> {
  const circuit = '24/HCGS/123456//MS';
  return {
    AVQ:  { AVQ6: 'A', AVQ11: house, AVQ14: 'Larch', AVQ15: 'St', AVQ31: 'Denver', AVQ32: 'CO', AVQ33: '80202' },
    AVR:  { AVR7: 'A', AVR7a: 1, numbers: [{ AVR7b: tn, AVR7c: 'WORKING' }], AVR11: house, AVR15: 'Larch', AVR31: 'Denver', AVR32: 'CO', AVR33: '80202', AVR34: 'DNV' },
    AAQ:  { AAQ4: 'D', AAQ9: '2', AAQ10: '20270104', AAQ29: 1, AAQ33: tn },
    AAR:  { AAR5: 'D', AAR10: 30, AAR11: 60, AAR12: 90, AAR13: 1, slots: [{ AAR14: 'Y', AAR15: '20270104, 0800-1200' }] },
    ASQ:  { ASQ3: '202612180930', ASQ4: 'D', ASQ9: '20270104', ASQ11: '0800-1200' },
    ASR:  { ASR4: 'D', ASR9: 'R100200', ASR10: '20270104', ASR11: '1200', ASR12: '0800-1200' },
    CTQ:  { CTQ4: 'B', CTQ10: 1, numbers: [{ CTQ11: tn }] },
    CTR:  { CTR7: 'B', CTR11: 1, errors: [{ CTR12: 'CTQTNRES   001', CTR13: 'The number is not reserved' }] },
    CFAQ: { CFAQ7: 'U', CFAQ10: 'ALT01', CFAQ11: 1, CFAQ12: 25 },
    CFAR: { CFAR10: 'G', CFAR11: 1, groups: [{ CFAR12: 'ALT01', CFAR16: usual.LOCA, CFAR17: usual.LOCZ, CFAR18: 'IE', CFAR20: 40 }] },
    CSRQ: { CSRQ6: 'A', CSRQ8: 'N', CSRQ14: house, CSRQ17: 'Larch', CSRQ33: 'Denver', CSRQ34: 'CO', CSRQ37: tn, CSRQ39: 'T', CSRQ41: 'Larch Street Bakery' },
    CSRR: { CSRR8: 'N', CSRR9: 1, CSRR10: 1, CSRR13: tn, CSRR16: '1FB', CSRR18: '123', CSRR19: 'Live', CSRR74: 1, usocs: [{ CSRR75: '1FB', CSRR81: 1, floatingFids: [{ CSRR82: 'TN', CSRR83: tn }] }] },
    DLRQ: { DLRQ8: 'S', DLRQ9: circuit },
    DLRR: { DLRR9: 'S', DLRR10: circuit, DLRR15: 1, details: [{ DLRR16: 'A DNVRCOMA Z BLDRCOMA' }] },
    FAQ:  { FAQ7: 'P', FAQ8: 1, FAQ13: 'T', FAQ14: tn, FAQ15: 1, locations: [{ FAQ32: '80202', FAQ34: '303555' }] },
    FAR:  { FAR8: 'P', FAR9: 1, FAR10: 0, lines: [{ FAR11: 'A', FAR12: 'N' }], FAR14: 0 },
    LQ:   { LQ7: tn, LQ9: '20261201', LQ10: 'Office manager' },
    LR:   { LR8: tn, LR9: '20250303', LR16: 'Y', LR17: '20261201', LR18: 'Office manager', LR31: 'Larch Street Bakery' },
    LQQ:  { LQQ7: 'T', LQQ8: 'A', LQQ9: '1MF', LQQ40: tn },
    LQR:  { LQR25: 1, circuits: [{ LQR26: 1, LQR28: tn, LQR30: 'A', LQR32: 'QDSL', LQR47: 1, gauges: [{ LQR48: '26G1.5kft' }] }] },
    MPQ:  { MPQ6: 'P', MPQ7: 'O', MPQ8: 1, splitters: [{ MPQ11: 'VDA.1.2.3' }] },
    MPR:  { MPR7: 'P', MPR8: 'O', MPR9: 1, splitters: [{ MPR12: 'VDA.1.2.3', MPR13: 'Valid' }] },
    RLDQ: { RLDQ6: 'T', RLDQ7: 1, numbers: [{ RLDQ8: 1, RLDQ9: tn }] },
    RLDR: { RLDR7: 1, circuits: [{ RLDR8: 1, RLDR8a: circuit, RLDR9: tn, RLDR27: 1, segments: [{ RLDR28: 1, RLDR32: 'ALT01' }] }] },
    SAQ:  { SAQ6: 'S', SAQ9: '1', SAQ27: 'CO' },
    SAR:  { SAR6: 'S', SAR11: 1, features: [{ SAR12: 'CO', SAR13: 'ESX', SAR16: '$5.50' }], SAR21: 0 },
    TNAQ: { TNAQ13: house, TNAQ16: 'Larch', TNAQ32: 'Denver', TNAQ33: 'CO', TNAQ34: '80202', TNAQ44: 1 },
    TNAR: { TNAR19: 1, numbers: [{ TNAR20: tn }] },
    TNSQ: { TNSQ8: 1, numbers: [{ TNSQ9: tn }] },
    TNSR: {},
  };
}

/** The fields that a form always needs, each with its usual value or its first code. */
function essentials({ root }: Form, transactionNumber: string): Fields {
  const named: Fields = { ...usual, TXNUM: transactionNumber };
  const needed = root.fields.filter(({ usage, applies }) => usage === 'R' && !applies);
  return Object.fromEntries(
    needed.map(({ ref, name, values }) => [
      ref,
      named[name] ?? [...(values?.codes?.keys() ?? [])][0],
    ]),
  );
}

/** JSON lines that go through the forms in the guide's order, and then start again. */
export function* sample({ count, seed }: SampleOptions): Generator<string> {
  const random = new Random(seed);
  for (let made = 0; made < count;) {
    const tn = `303-555-01${`${random.below(100)}`.padStart(2, '0')}`;
    const more = particulars(tn, `${100 + random.below(9900)}`);
    for (const form of worksheets.slice(0, count - made).map(formOf)) {
      made += 1;
      const fields = {
        ...essentials(form, `T${seed.toString(36).toUpperCase()}-${made}`),
        ...more[form.code],
      };
      yield jsonLine({ form: form.code, fields });
    }
  }
}
