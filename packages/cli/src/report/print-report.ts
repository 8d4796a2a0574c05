import { byPlace, inspectPlain, printable } from '@fisc/formats';
import type { FilerSettings, Finding, Program, Report, ReportItem, Source } from '@fisc/programs';
import { columns } from './columns.js';
import { findingText } from './finding-text.js';
import { print, printJson } from './output.js';

export interface PrintOptions extends FilerSettings {
  readonly json?: boolean;
  readonly fileName: string;
  readonly source: Source;
  readonly program: Program | undefined;
}

const findingsShown = 100;
const itemsShown = 20;

const verdicts = {
  accepted: 'accepted',
  accepted_with_errors: 'accepted with errors',
  rejected: 'rejected, and nothing in it posts',
};

const figure = (value: number | string): string =>
  String(value).replace(/\B(?=(\d{3})+(?!\d))/g, ',');

const counted = (count: number, noun: string): string =>
  `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;

const withSeverity = ({ findings }: Report, severity: Finding['severity']): Finding[] =>
  findings.filter((finding) => finding.severity === severity);

/** Errors before warnings. Of many errors, the last few too: a file's controls are at its end. */
function mostTelling(report: Report): Finding[] {
  const errors = withSeverity(report, 'error');
  errors.splice(findingsShown - 10, errors.length - findingsShown);
  return [...errors, ...withSeverity(report, 'warning')].slice(0, findingsShown).sort(byPlace);
}

async function findingsText(report: Report, options: PrintOptions): Promise<string[]> {
  const shown = mostTelling(report);
  // A finding about the file as a whole has no line worth showing.
  const only = new Set(
    shown.flatMap(({ line, code }) => (code.startsWith('file.') ? [] : (line ?? []))),
  );
  const inspect = options.program?.inspect ?? inspectPlain;
  const { source, settings, filer } = options;
  const count = Math.max(0, ...only);
  const lines = await inspect(source, { from: 1, count, only, settings, filer });
  const textOf = new Map<number | null, string>(lines.map(({ number, text }) => [number, text]));
  const more = report.findings.length + (report.findingsOmitted ?? 0) - shown.length;
  return [
    ...shown.map((finding) => findingText(finding, options.fileName, textOf.get(finding.line))),
    more > 0 ? `${counted(more, 'more finding')}. Add --json to list up to 10,000.\n\n` : '',
  ];
}

function itemsText(items: readonly ReportItem[]): string[] {
  if (items.length === 0) return [];
  const rows = items
    .slice(0, itemsShown)
    .map((item) => [
      String(item.line),
      item.kind,
      item.outcome,
      item.taxpayerId ?? '',
      item.taxType ?? '',
      item.periodEnd ?? '',
      figure(item.amount ?? ''),
    ]);
  const heading = ['Line', 'Item', 'Outcome', 'Account', 'Tax type', 'Period end', 'Amount'];
  const more = items.length - rows.length;
  return [
    ...columns([heading, ...rows], heading.indexOf('Amount')),
    more > 0 ? `${counted(more, 'more item')}. Add --json to list them.\n\n` : '\n',
  ];
}

function skippedText({ skippedChecks = [], verdict }: Report): string[] {
  if (skippedChecks.length === 0 || verdict === 'rejected') return [];
  const lines = skippedChecks.map(({ code, description }) => `  ${code}: ${description}\n`);
  return ["Not checked, for want of the agency's records:\n", ...lines, '\n'];
}

function verdictText(report: Report, fileName: string): string {
  const totals = Object.entries(report.totals).map(([name, value]) => `${name} ${figure(value)}`);
  const findings = report.findingsOmitted
    ? [counted(report.findings.length + report.findingsOmitted, 'finding')]
    : (['error', 'warning'] as const).map((each) =>
        counted(withSeverity(report, each).length, each),
      );
  const file = printable(fileName) + (report.program ? ` (${report.program})` : '');
  const test = report.isTest ? ', as a test that posts nothing' : '';
  const waiting = report.pairing?.status === 'waiting' ? ', and waiting' : '';
  const standing = report.pairing ? `  ${printable(report.pairing.message)}\n` : '';
  return `${file}: ${verdicts[report.verdict]}${test}${waiting}\n  ${[...totals, ...findings].join(', ')}\n${standing}`;
}

/** Prints a report for people or as JSON, and sets exit status 1 if the file was rejected. */
export async function printReport(report: Report, options: PrintOptions): Promise<void> {
  if (report.verdict === 'rejected') process.exitCode = 1;
  if (options.json) return printJson(report);
  await print([
    ...(await findingsText(report, options)),
    ...itemsText(report.verdict === 'rejected' ? [] : (report.items ?? [])),
    ...skippedText(report),
    verdictText(report, options.fileName),
  ]);
}
