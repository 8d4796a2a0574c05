import { createHash } from 'node:crypto';
import type { Item } from '../items.js';
import type { ReadBatch, ReadContext, ReadSummary, Source } from '../program.js';
import { acknowledger } from './acknowledgment.js';
import { Assembler } from './assembler.js';
import { checkCredentials } from './credentials.js';
import { tobaccoFile } from './records/file.js';

/** How many returns and debits the register is asked about at once. */
const enquirySize = 1000;

async function finishedItems({ pending }: Assembler, { register }: ReadContext): Promise<Item[]> {
  const batch = pending.splice(0);
  if (register) await checkCredentials(register, batch);
  return batch.map(({ item, submission }) => ({
    ...item,
    outcome: submission.isRejected ? 'rejected' : 'accepted',
  }));
}

export async function* readTobacco(
  source: Source,
  context: ReadContext,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const refusal = await tobaccoFile.notText(source);
  if (refusal) {
    yield { items: [], findings: [refusal] };
    const acknowledge = acknowledger({ sections: [], fault: 'BAD TRANSMISSION' });
    return { rejected: true, totals: {}, identity: null, acknowledge };
  }

  const assembler = new Assembler(context);
  const { envelope, findings, parts, pending, counts } = assembler;
  const hash = createHash('sha256');
  for await (const lines of tobaccoFile.lines(source)) {
    for (const line of lines) {
      const text = line.text.trimEnd();
      if (text === '' || envelope.isAbandoned) continue;
      hash.update(`${text}\n`);
      assembler.add(line);
    }
    if (envelope.isAbandoned) break;
    const items = pending.length < enquirySize ? [] : await finishedItems(assembler, context);
    yield { items, findings: findings.take(), parts: parts.splice(0) };
  }
  assembler.close();
  envelope.finish();
  const items = await finishedItems(assembler, context);
  yield { items, findings: findings.take(), parts };
  return {
    rejected: envelope.fault !== undefined,
    totals: { records: envelope.recordCount, ...counts },
    identity: envelope.fault ? null : `il-tobacco:${hash.digest('hex')}`,
    acknowledge: acknowledger(envelope),
    transmitters: envelope.sections.map(({ transmitterId: id, line }) => ({ id, line })),
  };
}
