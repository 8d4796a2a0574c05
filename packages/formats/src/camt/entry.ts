import { channelOfTypeCode } from '../bai2/type-codes.js';
import { referenceOf, type BankTransaction, type Channel } from '../statement/statement.js';
import type { IsoDate } from '../values/dates.js';
import type { XmlNode } from '../xml/reader.js';
import { centsOf, dateOf, directionOf, required, timeOf } from './values.js';

/** By the ISO subfamily of a bank transaction code. */
// prettier-ignore
const subfamilies: readonly (readonly [Channel, ...string[]])[] = [
  ['ach',  'ACDT', 'ADBT', 'ACON', 'ACOR', 'APAC', 'ARET', 'AREV', 'ASET', 'ATXN'],
  ['wire', 'DMCT', 'XBCT', 'PRCT', 'SDVA', 'FICT'],
  ['book', 'BOOK'],
];

/** US banks often give a BAI2 type code beside the ISO one, and it tells ACH from wires more surely. */
export function kindOf(
  entry: XmlNode,
  own: ReadonlyMap<string, Channel>,
): { code: string; channel: Channel } {
  const parts = ['Cd', 'Fmly/Cd', 'Fmly/SubFmlyCd'].map(
    (path) => entry.value(`BkTxCd/Domn/${path}`) ?? '',
  );
  const [iso, proprietary = ''] = [parts[0] ? parts.join('/') : '', entry.value('BkTxCd/Prtry/Cd')];
  const [, family = '', subfamily = ''] = parts;
  const typeCode = /^(?:\w{4}\+)?(\d{3})$/.exec(proprietary)?.[1];
  const isBai = typeCode && /BAI|^$/i.test(entry.value('BkTxCd/Prtry/Issr') ?? '');
  const byBai = isBai ? channelOfTypeCode(typeCode) : 'other';
  const byIso = /^[IR]DDT$/.test(family)
    ? 'ach'
    : subfamilies.find((row) => row.includes(subfamily))?.[0];
  const standard = byBai === 'other' ? (byIso ?? byBai) : byBai;
  return { code: iso || proprietary, channel: own.get(proprietary) ?? own.get(iso) ?? standard };
}

const textsOf = (node: XmlNode, paths: readonly string[]): string[] =>
  paths.flatMap((path) => node.all(path).map(({ text }) => text));

/** Banks often repeat the payer's text in their own, so the first place that has a TXP is used alone. */
function remarksOf(entry: XmlNode, details: readonly XmlNode[]): string[] {
  const places = [
    ...['RmtInf/Ustrd', 'RmtInf/Strd/AddtlRmtInf', 'AddtlTxInf'].map((path) =>
      details.flatMap((detail) => textsOf(detail, [path])),
    ),
    textsOf(entry, ['AddtlNtryInf']),
  ];
  return places.find((pieces) => /TXP/i.test(pieces.join(''))) ?? places.flat();
}

const referencesOf = (detail: XmlNode | undefined): (string | undefined)[] =>
  ['AcctSvcrRef', 'ClrSysRef', 'UETR'].map((name) => detail?.value(`Refs/${name}`));

const amountOf = (detail: XmlNode): XmlNode | undefined => detail.first('Amt', 'AmtDtls/TxAmt/Amt');

function detailed(
  entry: XmlNode,
  details: readonly XmlNode[],
): Pick<BankTransaction, 'time' | 'payerName' | 'remarks'> {
  const [first] = details;
  return {
    time: timeOf(first?.first('RltdDts/AccptncDtTm') ?? entry.first('BookgDt/DtTm', 'ValDt/DtTm')),
    payerName: first?.value('RltdPties/Dbtr/Nm', 'RltdPties/Dbtr/Pty/Nm') ?? null,
    remarks: remarksOf(entry, details),
  };
}

/** An entry is one transaction, unless it batches wires whose own amounts make up its own. */
export function transactionsOf(
  entry: XmlNode,
  bookedOn: IsoDate,
  own: ReadonlyMap<string, Channel>,
): BankTransaction[] {
  const details = entry.all('NtryDtls/TxDtls');
  const valued = entry.first('ValDt/Dt', 'ValDt/DtTm');
  const whole: BankTransaction = {
    line: entry.line,
    lastLine: entry.lastLine,
    direction: directionOf(entry),
    ...kindOf(entry, own),
    amount: centsOf(required(entry, 'Amt')),
    valueDate: valued ? dateOf(valued) : bookedOn,
    reference: referenceOf(entry.value('AcctSvcrRef'), ...referencesOf(details[0])),
    ...detailed(entry, details),
  };
  if (details.length < 2 || whole.channel !== 'wire') return [whole];
  const parts = details.map((detail, index) => {
    const amount = amountOf(detail);
    return {
      ...whole,
      line: detail.line,
      lastLine: detail.lastLine,
      amount: amount?.attributes.Ccy === 'USD' ? centsOf(amount) : 0n,
      reference: referenceOf(
        ...referencesOf(detail),
        whole.reference ? `${whole.reference}/${index + 1}` : '',
      ),
      ...detailed(entry, [detail]),
    };
  });
  const sum = parts.reduce((total, { amount }) => total + amount, 0n);
  return sum === whole.amount && parts.every(({ amount }) => amount > 0n) ? parts : [whole];
}
