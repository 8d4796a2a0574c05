import { inspectCamt, looksLikeCamt, readCamt, xmlFromJson, xmlToJson } from '@fisc/formats';
import type { Program } from '../program.js';
import { statementBasics } from '../statements/program.js';
import { sample } from './sample.js';

export const camt: Program = {
  id: 'camt',
  name: 'Bank statement (ISO 20022)',
  description:
    "A camt.053 statement or camt.054 notification: the bank's day totals and incoming wires.",
  ...statementBasics(readCamt),
  recognises: looksLikeCamt,
  inspect: inspectCamt,
  toJson: xmlToJson,
  fromJson: xmlFromJson,
  sample,
};
