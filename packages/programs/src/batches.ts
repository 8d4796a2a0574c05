import type { Item } from './items.js';
import type { Finding, ReadBatch, ReadSummary } from './program.js';
import type { ReturnPart } from './return-parts.js';

const batchSize = 1000;

/** Joins a reader's small steps into batches that are worth a round trip to the database. */
export async function* inBatches(
  steps: AsyncIterator<ReadBatch, ReadSummary>,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const items: Item[] = [];
  const findings: Finding[] = [];
  const parts: ReturnPart[] = [];
  const take = (): ReadBatch => ({
    items: items.splice(0),
    findings: findings.splice(0),
    parts: parts.splice(0),
  });
  try {
    for (;;) {
      const step = await steps.next();
      if (step.done) {
        yield take();
        return step.value;
      }
      items.push(...step.value.items);
      findings.push(...step.value.findings);
      parts.push(...(step.value.parts ?? []));
      if (Math.max(items.length, findings.length, parts.length) >= batchSize) yield take();
    }
  } finally {
    // A caller that stops early must still release the file.
    await steps.return?.();
  }
}
