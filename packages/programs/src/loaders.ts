import type { Program } from './program.js';

/**
 * Every built-in program, by id. Each is loaded apart, so that checking one file need not load all.
 * Where two programs would both recognize a file, the more specific comes first.
 */
// prettier-ignore
const loaders: Readonly<Record<string, () => Promise<Program>>> = {
  'ach-returns':           async () => (await import('./ach-returns/program.js')).achReturns,
  'mo-txp':                async () => (await import('./mo-txp/program.js')).moTxp,
  'tn-txp':                async () => (await import('./tn-txp/program.js')).tnTxp,
  'de-txp':                async () => (await import('./de-txp/program.js')).deTxp,
  'nv-ui-txp':             async () => (await import('./nv-ui-txp/program.js')).nvUiTxp,
  'il-ui-txp':             async () => (await import('./il-ui-txp/program.js')).ilUiTxp,
  'us-eftps':              async () => (await import('./us-eftps/program.js')).usEftps,
  'bai2':                  async () => (await import('./bai2/program.js')).bai2,
  'camt':                  async () => (await import('./camt/program.js')).camt,
  'il-tobacco':            async () => (await import('./il-tobacco/program.js')).ilTobacco,
  'il-eft':                async () => (await import('./il-eft/program.js')).ilEft,
  'ny-estate':             async () => (await import('./ny-estate/program.js')).nyEstate,
  'ny-estate-adjustments': async () => (await import('./ny-estate-adjustments/program.js')).nyEstateAdjustments,
  'ny-sales':              async () => (await import('./ny-sales/program.js')).nySales,
  'ny-sales-advice':       async () => (await import('./ny-sales-advice/program.js')).nySalesAdvice,
  'ny-sales-adjustments':  async () => (await import('./ny-sales-adjustments/program.js')).nySalesAdjustments,
  'ny-sales-recap':        async () => (await import('./ny-sales-recap/program.js')).nySalesRecap,
  'ny-ifta':               async () => (await import('./ny-ifta/returns/program.js')).nyIfta,
  'ny-ifta-transmittal':   async () => (await import('./ny-ifta/transmittal/program.js')).nyIftaTransmittal,
  'ny-ifta-epay':          async () => (await import('./ny-ifta/epay/program.js')).nyIftaEpay,
  'ny-ifta-ach':           async () => (await import('./ny-ifta/ach/program.js')).nyIftaAch,
  'ny-ifta-ach-ack':       async () => (await import('./ny-ifta/ach-ack/program.js')).nyIftaAchAck,
  'ny-ifta-ach-returns':   async () => (await import('./ny-ifta/ach-returns/program.js')).nyIftaAchReturns,
  'ct-os114':              async () => (await import('./ct-os114/program.js')).ctOs114,
  'mi-fuel':               async () => (await import('./mi-fuel/program.js')).miFuel,
  'in-fuel-813':           async () => (await import('./in-fuel-813/program.js')).inFuel813,
  'ny-fiduciary':          async () => (await import('./ny-fiduciary/program.js')).nyFiduciary,
  'al-onespot-payments':   async () => (await import('./al-onespot/programs.js')).oneSpotPayments,
  'al-onespot-debits':     async () => (await import('./al-onespot/programs.js')).oneSpotDebits,
  'al-onespot-returns':    async () => (await import('./al-onespot/programs.js')).oneSpotReturns,
  'al-local':              async () => (await import('./al-local/program.js')).alLocal,
  'qwest-preorder':        async () => (await import('./qwest-preorder/program.js')).qwestPreorder,
  'accounts-csv':          async () => (await import('./accounts-csv/program.js')).accountsCsv,
  'remittances-csv':       async () => (await import('./remittances-csv/program.js')).remittancesCsv,
  'returns-csv':           async () => (await import('./returns-csv/program.js')).returnsCsv,
  'ia-return':             async () => (await import('./ia-withholding/return/program.js')).iaReturn,
  'ia-deposit':            async () => (await import('./ia-withholding/deposit/program.js')).iaDeposit,
  'ia-vsp':                async () => (await import('./ia-withholding/vsp/program.js')).iaVsp,
  'nacha':                 async () => (await import('./nacha/program.js')).nacha,
  'va-fuel-813':           async () => (await import('./va-fuel-813/program.js')).vaFuel813,
  'tx-ifta-813':           async () => (await import('./tx-ifta-813/program.js')).txIfta813,
  'qwest-860':             async () => (await import('./qwest/cancellation/programs.js')).qwest860,
  'qwest-865':             async () => (await import('./qwest/cancellation/programs.js')).qwest865,
  'qwest-855':             async () => (await import('./qwest/listings/program.js')).qwest855,
  'x12':                   async () => (await import('./x12/program.js')).anyX12,
};

export const programIds: readonly string[] = Object.keys(loaders);

export async function loadProgram(id: string): Promise<Program | undefined> {
  return programIds.includes(id) ? loaders[id]?.() : undefined;
}

/** In the order of recognition. A caller that stops early loads no more. */
export async function* loadEach(): AsyncGenerator<Program> {
  for (const load of Object.values(loaders)) yield await load();
}
