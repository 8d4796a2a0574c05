import { addDays, formatMoney, writeXml, xmlDeclaration, type XmlElement } from '@fisc/formats';
import type { SampleOptions } from '../program.js';
import { sampleDay, sampleWires, type SampleWire } from '../statements/sample.js';

/** The elements of a path, one inside the other, around some text or children. */
function at(path: string, content: string | XmlElement[]): XmlElement {
  const [name = '', ...rest] = path.split('/');
  if (rest.length > 0) return { name, children: [at(rest.join('/'), content)] };
  return typeof content === 'string' ? { name, text: content } : { name, children: content };
}

const credit = (cents: bigint): XmlElement[] => [
  { name: 'Amt', attributes: { Ccy: 'USD' }, text: formatMoney(cents) },
  at('CdtDbtInd', 'CRDT'),
];

const balance = (type: string, cents: bigint): XmlElement =>
  at('Bal', [at('Tp/CdOrPrtry/Cd', type), ...credit(cents), at('Dt/Dt', sampleDay.date)]);

const entry = ({ amount, reference, name, remarks }: SampleWire): XmlElement =>
  at('Ntry', [
    ...credit(amount),
    at('Sts/Cd', 'BOOK'),
    at('BookgDt/DtTm', `${sampleDay.date}T10:30:00-05:00`),
    at('ValDt/Dt', sampleDay.date),
    at('AcctSvcrRef', reference),
    at('BkTxCd/Domn', [at('Cd', 'PMNT'), at('Fmly', [at('Cd', 'RCDT'), at('SubFmlyCd', 'DMCT')])]),
    at('NtryDtls/TxDtls', [at('RltdPties/Dbtr/Pty/Nm', name), at('RmtInf/Ustrd', remarks)]),
  ]);

export function* sample(options: SampleOptions): Generator<string> {
  let total = 0n;
  for (const { amount } of sampleWires(options)) total += amount;
  const created = at('CreDtTm', `${addDays(sampleDay.date, 1)}T05:00:00-05:00`);
  yield `${xmlDeclaration}<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08">\n  <BkToCstmrStmt>\n`;
  yield `${writeXml(at('GrpHdr', [at('MsgId', `SAMPLE-${options.seed}`), created]), 2)}    <Stmt>\n`;
  const opening = [
    at('Id', `SAMPLE-${options.seed}`),
    at('Acct', [at('Id/Othr/Id', sampleDay.accountNumber), at('Ccy', 'USD')]),
    balance('OPBD', 0n),
    balance('CLBD', total),
    at('TxsSummry/TtlCdtNtries', [
      at('NbOfNtries', String(options.count - 1)),
      at('Sum', formatMoney(total)),
    ]),
  ];
  for (const element of opening) yield writeXml(element, 3);
  for (const wire of sampleWires(options)) yield writeXml(entry(wire), 3);
  yield '    </Stmt>\n  </BkToCstmrStmt>\n</Document>\n';
}
