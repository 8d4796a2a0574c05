import type { Program, ReadContext, Source } from '../program.js';
import { recognise, unrecognisedFinding } from '../registry.js';
import { KeptFindings } from './kept-findings.js';
import { toReportItem, verdictOf, type Report, type ReportItem } from './report.js';

async function read(source: Source, program: Program, options: ReadContext): Promise<Report> {
  const kept = new KeptFindings();
  const items: ReportItem[] = [];
  const batches = program.read(source, options);
  let next = await batches.next();
  for (; !next.done; next = await batches.next()) {
    kept.add(next.value.findings);
    if (!options.summary) items.push(...next.value.items.map(toReportItem));
  }
  const { rejected, totals } = next.value;
  const findings = kept.list();
  return {
    program: program.id,
    verdict: verdictOf({ rejected, errors: kept.errors }),
    totals,
    ...(!options.summary && {
      items: rejected ? items.map((item) => ({ ...item, outcome: 'rejected' })) : items,
    }),
    findings,
    ...(kept.total > findings.length && { findingsOmitted: kept.total - findings.length }),
  };
}

/** Reads and validates a file with no database. With no program given, it looks for one. */
export async function checkFile(
  source: Source,
  program: Program | undefined,
  options: ReadContext,
): Promise<Report> {
  const reader = program ?? (await recognise(source));
  if (reader) return read(source, reader, options);
  return {
    program: null,
    verdict: 'rejected',
    totals: {},
    ...(!options.summary && { items: [] }),
    findings: [await unrecognisedFinding(source)],
  };
}
