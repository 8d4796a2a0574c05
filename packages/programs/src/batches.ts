import type { Item } from './items.js';
import type { Finding, ReadBatch, ReadSummary } from './program.js';

const batchSize = 1000;

/** Joins a reader's small steps into batches that are worth a round trip to the database. */
export async function* inBatches(
  steps: AsyncIterator<ReadBatch, ReadSummary>,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const items: Item[] = [];
  const findings: Finding[] = [];
  try {
    for (;;) {
      const step = await steps.next();
      if (step.done) {
        yield { items, findings };
        return step.value;
      }
      items.push(...step.value.items);
      findings.push(...step.value.findings);
      if (items.length < batchSize && findings.length < batchSize) continue;
      yield { items: items.splice(0), findings: findings.splice(0) };
    }
  } finally {
    // A caller that stops early must still release the file.
    await steps.return?.();
  }
}
