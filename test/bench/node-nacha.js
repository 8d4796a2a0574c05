// The peer: it parses a file, and checks nothing.
import { readFileSync } from 'node:fs';
import nacha from '@midlandsbank/node-nacha';

const { data } = nacha.from(readFileSync(process.argv[2], 'utf8'));
console.log(data.batches.reduce((count, batch) => count + batch.entries.length, 0));
