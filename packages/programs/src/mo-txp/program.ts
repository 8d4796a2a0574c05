import {
  batchHeader,
  entryDetail,
  fileHeader,
  firstLines,
  inspectNacha,
  isFileHeader,
  readNachaLines,
  txp,
  txpSegments,
  type RecordLine,
} from '@fisc/formats';
import { achBasics } from '../ach/program.js';
import type { Program, Source } from '../program.js';
import { readTxp } from '../txp/read.js';
import { defaultBankAccounts } from './bank-accounts.js';
import { individualIdPattern, taxTypeCodes, taxTypes } from './codes.js';
import { missouriConvention } from './convention.js';
import { sample } from './sample.js';
import { settings } from './settings.js';

const routingNumbers = Object.values(defaultBankAccounts).map(({ routing }) => routing);

/**
 * Sales tax codes are shared with other states, so an addenda alone must have one with a letter.
 */
function pointsToMissouri(line: RecordLine): boolean {
  if (line.layout === batchHeader) return batchHeader.fields.description.read(line) === 'MOTXP';
  if (line.layout === entryDetail) {
    return individualIdPattern.test(entryDetail.fields.individualId.raw(line));
  }
  const code = txpSegments([line])[0]?.get(txp.taxTypeCode);
  return code !== undefined && /[A-Z]$/.test(code) && taxTypeCodes.has(code);
}

async function recognises(source: Source): Promise<boolean> {
  const [header, ...rest] = await firstLines(readNachaLines(source), 50);
  if (!header || !isFileHeader(header)) return false;
  const destination = fileHeader.fields.destination.raw(header);
  return routingNumbers.some((each) => destination.includes(each)) || rest.some(pointsToMissouri);
}

export const moTxp: Program = {
  id: 'mo-txp',
  name: 'Missouri ACH credit',
  description: 'Withholding, corporate, sales and use tax payments, as CCD+ with TXP addenda.',
  taxTypes,
  settings,
  recognises,
  read(source, context) {
    const { bankAccounts, levels } = settings.parse(context.settings);
    return readTxp(source, context, missouriConvention(bankAccounts), levels);
  },
  inspect: (source, range) => inspectNacha(source, range, { publicId: individualIdPattern }),
  ...achBasics,
  sample,
};
