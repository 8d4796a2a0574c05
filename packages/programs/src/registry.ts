import { fileFinding, unreadableFinding } from '@fisc/formats';
import { accountsCsv } from './accounts-csv/program.js';
import { achReturns } from './ach-returns/program.js';
import { alLocal } from './al-local/program.js';
import { oneSpotPrograms } from './al-onespot/programs.js';
import { bai2 } from './bai2/program.js';
import { camt } from './camt/program.js';
import { ctOs114 } from './ct-os114/program.js';
import { iaDeposit } from './ia-withholding/deposit/program.js';
import { iaReturn } from './ia-withholding/return/program.js';
import { iaVsp } from './ia-withholding/vsp/program.js';
import { ilTobacco } from './il-tobacco/program.js';
import { inFuel813 } from './in-fuel-813/program.js';
import { miFuel } from './mi-fuel/program.js';
import { nacha } from './nacha/program.js';
import { nyEstateAdjustments } from './ny-estate-adjustments/program.js';
import { nyEstate } from './ny-estate/program.js';
import { nyFiduciary } from './ny-fiduciary/program.js';
import { nySalesAdjustments } from './ny-sales-adjustments/program.js';
import { nySalesAdvice } from './ny-sales-advice/program.js';
import { nySalesRecap } from './ny-sales-recap/program.js';
import { nySales } from './ny-sales/program.js';
import type { Finding, Program, Source } from './program.js';
import { qwestPreorder } from './qwest-preorder/program.js';
import { remittancesCsv } from './remittances-csv/program.js';
import { returnsCsv } from './returns-csv/program.js';
import { txIfta813 } from './tx-ifta-813/program.js';
import { txpPrograms } from './txp-programs.js';
import { vaFuel813 } from './va-fuel-813/program.js';
import { anyX12 } from './x12/program.js';

/** Where two programs would both recognise a file, the more specific comes first. */
export const programs: readonly Program[] = [
  achReturns,
  ...txpPrograms,
  bai2,
  camt,
  ilTobacco,
  nyEstate,
  nyEstateAdjustments,
  nySales,
  nySalesAdvice,
  nySalesAdjustments,
  nySalesRecap,
  ctOs114,
  miFuel,
  inFuel813,
  nyFiduciary,
  ...oneSpotPrograms,
  alLocal,
  qwestPreorder,
  accountsCsv,
  remittancesCsv,
  returnsCsv,
  iaReturn,
  iaDeposit,
  iaVsp,
  nacha,
  vaFuel813,
  txIfta813,
  anyX12,
];

export function findProgram(id: string): Program | undefined {
  return programs.find((program) => program.id === id);
}

/** With an agency's settings, a TXP program knows a file by the agency's own accounts and codes. */
export async function recognise(
  source: Source,
  candidates: readonly Program[] = programs,
  settingsOf?: (program: Program) => unknown,
): Promise<Program | undefined> {
  const inOrder = candidates.toSorted((a, b) => programs.indexOf(a) - programs.indexOf(b));
  for (const program of inOrder) {
    if (await program.recognises(source, settingsOf?.(program))) return program;
  }
  return undefined;
}

/** The one finding for a file that no program recognises. */
export async function unrecognisedFinding(source: Source): Promise<Finding> {
  return (
    (await unreadableFinding(source)) ??
    fileFinding(
      'file.unrecognised',
      'No program recognises this file. Name its program to be told what it lacks. ' +
        'An ACH file starts with its file header, and a spreadsheet with a row of column names.',
    )
  );
}
