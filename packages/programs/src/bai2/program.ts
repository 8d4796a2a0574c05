import { bai2FromJson, bai2ToJson, inspectBai2, looksLikeBai2, readBai2 } from '@fisc/formats';
import type { Program, SampleOptions } from '../program.js';
import { statementBasics } from '../statements/program.js';
import { sampleDay, sampleWires } from '../statements/sample.js';
import { writeBai2, type Bai2Transaction } from './writer.js';

function sample(options: SampleOptions): Iterable<string> {
  const wires = Array.from(
    sampleWires(options),
    ({ amount, reference, name, remarks }): Bai2Transaction => {
      return { type: 'wire', amount, reference, time: '10:30', text: `ORG=${name} OBI=${remarks}` };
    },
  );
  const transactions = [...wires, { type: 'deposit', amount: 125_000n } as const];
  const { date, accountNumber } = sampleDay;
  return writeBai2({ date, fileNumber: options.seed, accounts: [{ accountNumber, transactions }] });
}

export const bai2: Program = {
  id: 'bai2',
  name: 'Bank statement (BAI2)',
  description: "The bank's totals for each account's day, and its incoming wires.",
  ...statementBasics(readBai2),
  recognises: looksLikeBai2,
  inspect: inspectBai2,
  toJson: bai2ToJson,
  fromJson: bai2FromJson,
  sample,
};
