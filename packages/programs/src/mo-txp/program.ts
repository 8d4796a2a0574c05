import { programFromConvention, type TxpProgram } from '../txp/program.js';
import { missouri } from './convention.js';
import { sample } from './sample.js';

export const moTxp: TxpProgram = { ...programFromConvention(missouri, { prefix: 'mo' }), sample };
