export const statesByCountry: Readonly<Record<string, string>> = {
  'United States':
    'AK AL AR AZ CA CO CT DC DE FL GA HI IA ID IL IN KS KY LA MA MD ME MI MN MO MS MT NC ND NE NH NJ NM NV NY OH OK OR PA RI SC SD TN TX UT VA VT WA WI WV WY',
  Canada: 'AB BC MB NB NF NS NT NU ON PE QC SK YT',
  Mexico:
    'AG BJ BS CH CI CL CP CU DF DG EM GJ GR HG JA MH MR NA NL OA PU QA QR SI SL SO TA TL TM VZ YC ZT',
};

const states = new Set(Object.values(statesByCountry).join(' ').split(' '));

export function isState(code: string): boolean {
  return states.has(code);
}
