import type { Item } from '../items.js';
import type { Program, ReadContext, ReadSummary, Source } from '../program.js';
import { recognise, unrecognisedFinding } from '../recognise.js';
import { KeptFindings } from './kept-findings.js';
import { toReportItem, verdictOf, type Report, type ReportItem } from './report.js';

/** Reads a whole file. The report lists no items: they go to the listener. */
export async function readReport(
  source: Source,
  program: Program,
  context: ReadContext,
  listen: (items: readonly Item[]) => void,
): Promise<{ report: Report; summary: ReadSummary }> {
  const kept = new KeptFindings();
  const batches = program.read(source, context);
  let next = await batches.next();
  for (; !next.done; next = await batches.next()) {
    kept.add(next.value.findings);
    listen(next.value.items);
  }
  const { rejected, totals, isTest } = next.value;
  const findings = kept.list();
  const skippedChecks = (program.catalogue ?? [])
    .filter(({ atIntake }) => atIntake)
    .map(({ code, agencyCode = null, description }) => ({ code, agencyCode, description }));
  const report: Report = {
    program: program.id,
    verdict: verdictOf({ rejected, errors: kept.errors }),
    ...(isTest && { isTest }),
    totals,
    findings,
    ...(kept.total > findings.length && { findingsOmitted: kept.total - findings.length }),
    ...(skippedChecks.length > 0 && { skippedChecks }),
  };
  return { report, summary: next.value };
}

async function read(source: Source, program: Program, options: ReadContext): Promise<Report> {
  const items: ReportItem[] = [];
  const { report, summary } = await readReport(source, program, options, (batch) => {
    if (!options.summary) items.push(...batch.map(toReportItem));
  });
  if (options.summary) return report;
  const { program: id, verdict, totals, ...rest } = report;
  const listed = summary.rejected
    ? items.map((item): ReportItem => ({ ...item, outcome: 'rejected' }))
    : items;
  return { program: id, verdict, totals, items: listed, ...rest };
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
