// The peer: it cuts a stream into segments, and checks no guide.
import { createReadStream } from 'node:fs';
import { finished } from 'node:stream/promises';
import x12 from 'node-x12';

let count = 0;
const segments = createReadStream(process.argv[2]).pipe(new x12.X12Parser());
await finished(segments.on('data', () => (count += 1)));
console.log(count);
