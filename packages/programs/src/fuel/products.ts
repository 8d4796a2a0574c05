type Product = readonly [name: string, rollup?: string];

// prettier-ignore
const products: Readonly<Record<string, Product>> = {
  '001': ['Crude oil'],
  '052': ['Ethane',                          '122'],
  '054': ['Propane'],
  '055': ['Butane',                          '122'],
  '058': ['Isobutane',                       '122'],
  '059': ['Pentanes',                        '122'],
  '061': ['Natural gasoline'],
  '065': ['Gasoline'],
  '071': ['Gasoline with MTBE'],
  '072': ['Kerosene, dyed'],
  '073': ['Low sulfur kerosene, dyed',       '072'],
  '074': ['High sulfur kerosene, dyed',      '072'],
  '075': ['Propylene',                       '122'],
  '076': ['Xylene',                          '122'],
  '077': ['Excluded liquid (mineral oil)'],
  '090': ['Additive',                        '122'],
  '091': ['Waste oil',                       '122'],
  '092': ['Undefined product'],
  '093': ['MTBE or undefined special fuel'],
  '100': ['Transmix'],
  '101': ['Transmix, special fuel',          '100'],
  '121': ['TAME',                            '122'],
  '122': ['Blending components'],
  '123': ['Alcohol'],
  '124': ['Gasohol'],
  '125': ['Aviation gasoline'],
  '126': ['Naphthas',                        '122'],
  '130': ['Jet fuel'],
  '142': ['Kerosene, undyed'],
  '145': ['Low sulfur kerosene, undyed',     '142'],
  '146': ['Low sulfur kerosene, undyed',     '142'],
  '147': ['High sulfur kerosene, undyed',    '142'],
  '148': ['High sulfur kerosene, undyed',    '142'],
  '150': ['No. 1 fuel oil, undyed',          '160'],
  '152': ['Heating oil'],
  '153': ['No. 4 diesel, dyed',              '228'],
  '154': ['No. 4 diesel, undyed',            '160'],
  '160': ['Diesel, undyed'],
  '161': ['No. 1 low sulfur diesel, undyed', '160'],
  '167': ['No. 2 low sulfur diesel, undyed', '160'],
  '170': ['Biodiesel, undyed'],
  '171': ['Biodiesel, dyed'],
  '175': ['Residual fuel oil'],
  '188': ['Asphalt'],
  '196': ['Ethylene',                        '122'],
  '198': ['Butylene',                        '122'],
  '199': ['Toluene',                         '122'],
  '223': ['Raffinates',                      '122'],
  '224': ['Compressed natural gas'],
  '225': ['Liquid natural gas'],
  '226': ['High sulfur diesel, dyed',        '228'],
  '227': ['Low sulfur diesel, dyed',         '228'],
  '228': ['Diesel, dyed'],
  '231': ['No. 1 diesel, dyed',              '228'],
  '232': ['No. 1 diesel, dyed',              '228'],
  '241': ['Ethanol',                         '123'],
  '243': ['Methanol',                        '123'],
  '248': ['Benzene',                         '122'],
  '249': ['ETBE',                            '122'],
  '259': ['Hydrogen'],
  '265': ['Methane',                         '122'],
  '279': ['Marine diesel oil'],
  '280': ['Marine gas oil'],
  '281': ['Mineral oils'],
  '282': ['No. 1 high sulfur diesel, undyed', '160'],
  '283': ['No. 2 high sulfur diesel, undyed', '160'],
  '284': ['Biodiesel, undyed',               '170'],
  '285': ['Soy oil'],
  '290': ['Biodiesel, dyed',                 '171'],
  '960': ['Organic oils'],
};

/** A blend's code is a letter and its percentage, in which `00` is 100. */
// prettier-ignore
const blends: Readonly<Record<string, { name: string; pure: string; mixed: string }>> = {
  B: { name: 'Undyed biodiesel', pure: '170', mixed: '170' },
  D: { name: 'Dyed biodiesel',   pure: '171', mixed: '171' },
  E: { name: 'Ethanol',          pure: '123', mixed: '124' },
  M: { name: 'Methanol',         pure: '123', mixed: '124' },
};

function productOf(code: string): Product | undefined {
  if (!/^[A-Z\d]\d\d$/.test(code)) return undefined;
  const blend = blends[code.charAt(0)];
  if (!blend) return products[code];
  const percentage = Number(code.slice(1));
  return [`${blend.name}, ${percentage || 100}%`, percentage ? blend.mixed : blend.pure];
}

/** Null for a code that is not a uniform one. */
export function productName(code: string): string | null {
  return productOf(code)?.[0] ?? null;
}

/** The rollup code that a product comes under, such as `160` for `167`, or else its own code. */
export function productGroup(code: string): string {
  return productOf(code)?.[1] ?? code;
}
