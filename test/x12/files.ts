/** Typed from the standard: an order from a partner whose id is its FEIN. Its ST is segment 3. */
export function order({
  number = 1,
  group = number,
  usage = 'P',
  sender = '070000001',
  count = 3,
} = {}) {
  const control = String(number).padStart(9, '0');
  return `ISA*03*AUTHORIZED*01*OPENSESAME*32*${sender}      *ZZ*REVENUE        *261215*0931*U*00401*${control}*0*${usage}*:~
GS*PO*CEDAR*REVENUE*20261215*0931*${group}*X*004010~
ST*850*0001~
BEG*00*SA*PO-${number}**20261215~
SE*${count}*0001~
GE*1*${group}~
IEA*1*${control}~
`;
}

/** The partner's 997 for a group of ours. */
export function answer(number, group, verdict = 'A*1*1*1', more = {}) {
  return order({ number, count: 4, ...more })
    .replace('GS*PO', 'GS*FA')
    .replace(/ST\*850.*\n.*/, `ST*997*0001~\nAK1*PR*${group}~\nAK9*${verdict}~`);
}

/** The partner's TA1 for an interchange of ours. */
export function ta1(number, ours, verdict) {
  const segment = `TA1*${String(ours).padStart(9, '0')}*261218*1000*${verdict}~\nIEA*0`;
  return order({ number }).replace(/GS.*IEA\*1/s, segment);
}

/** An 813 whose second load is followed by a broken segment, the 15th. */
export function fuelReturn(loads = 2) {
  const load = (index) =>
    `FGS*D*BM*${1000 + index}~\nDTM*095*20260914~\nTIA*5005***8000*GA~\n${index === 1 ? 'tia*5006~\n' : ''}`;
  const body = `ST*813*0001~
BTI*T6*050*47*ZZ*20261015**24*070000001~
N1*TP*Cedar Fuel~
N4*Austin*TX~
TFS*T3*5*PG*065~
N1*BY*Elm Motors*24*070000002~
${Array.from({ length: loads }, (_, index) => load(index)).join('')}`;
  return order({ number: 42, count: 8 + loads * 3 })
    .replace('GS*PO', 'GS*TF')
    .replace(/ST\*850.*\n.*\n/, body);
}
