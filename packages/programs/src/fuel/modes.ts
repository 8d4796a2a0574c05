/** By code, without the blank or underscore that pads a code of one letter. */
export const fuelModes: Readonly<Record<string, string>> = {
  J: 'Truck',
  R: 'Rail',
  B: 'Barge',
  S: 'Ship',
  PL: 'Pipeline',
  GS: 'Gas station',
  BA: 'Book adjustment',
  ST: 'Stationary transfer',
  RT: 'Other removal from a terminal',
  CE: 'Summary',
};

const withoutShipment = ['GS', 'BA', 'ST', 'CE'];

/** `J_` and `j ` as `J`. */
export function modeCode(written: string): string {
  return written.replace(/[_ ]+$/, '').toUpperCase();
}

export function modeName(written: string): string | null {
  return fuelModes[modeCode(written)] ?? null;
}

/** Whether fuel was shipped, so that other parties have the same shipping paper. */
export function isShipment(written: string): boolean {
  return !withoutShipment.includes(modeCode(written));
}
