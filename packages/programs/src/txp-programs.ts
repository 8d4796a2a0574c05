import { deTxp } from './de-txp/program.js';
import { ilUiTxp } from './il-ui-txp/program.js';
import { moTxp } from './mo-txp/program.js';
import { nvUiTxp } from './nv-ui-txp/program.js';
import { tnTxp } from './tn-txp/program.js';
import type { TxpProgram } from './txp/program.js';
import { usEftps } from './us-eftps/program.js';

/** The built-in conventions. They stand apart from the registry, since the statements read by them. */
export const txpPrograms: readonly TxpProgram[] = [moTxp, tnTxp, deTxp, nvUiTxp, ilUiTxp, usEftps];
