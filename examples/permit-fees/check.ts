// Checks a file with the new program: node check.js fees.csv
import { createReadStream } from 'node:fs';
import { checkFile } from 'fisc/programs';
import { permitFees } from './program.js';

const path = process.argv[2] ?? 'fees.csv';
const today = new Date().toISOString().slice(0, 10);
const report = await checkFile(() => createReadStream(path), permitFees, { today });

console.log(report.verdict);
for (const { line, outcome, amount } of report.items ?? [])
  console.log(`${line} ${outcome} ${amount}`);
for (const { line, column, code } of report.findings) console.log(`${line}:${column} ${code}`);
