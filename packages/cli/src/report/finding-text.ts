import { printable } from '@fisc/formats';
import type { Finding } from '@fisc/programs';

const excerptWidth = 120;

/** The line, or the part of a long one around the fault, with carets under the faulty columns. */
function excerpt(text: string, { column, length }: Finding): string[] {
  const index = (column ?? 1) - 1;
  const start = index < excerptWidth - 20 ? 0 : index - excerptWidth / 2;
  const shown = text.slice(start, start + excerptWidth).trimEnd();
  if (column === null) return shown ? [shown] : [];
  const carets = Math.max(1, Math.min(length ?? 1, start + excerptWidth - index));
  return [shown, ' '.repeat(index - start) + '^'.repeat(carets)];
}

export function findingText(finding: Finding, fileName: string, line: string | undefined): string {
  const place = [fileName, finding.line, finding.column].filter((part) => part !== null).join(':');
  const code = finding.agencyCode ? `${finding.code} (${finding.agencyCode})` : finding.code;
  const body = [finding.message, ...(line === undefined ? [] : excerpt(line, finding))];
  const lines = [`${place}  ${finding.severity}  ${code}`, ...body.map((each) => `  ${each}`)];
  return `${lines.map(printable).join('\n')}\n\n`;
}
