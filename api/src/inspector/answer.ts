import type { InspectedFile } from '@fisc/exchange';
import { bytesSource, findProgram, inspectPlain, type Program } from '@fisc/programs';
import { writeId } from '../graphql/ids.js';

const acknowledgmentLines = 500;

async function shown({ name, bytes }: InspectedFile['answers'][number]): Promise<object> {
  const source = bytesSource(bytes);
  const range = { from: 1, count: acknowledgmentLines + 1, reveal: true };
  // An answer in X12 may have no line breaks.
  const x12 = findProgram('x12');
  const inspect = x12 && (await x12.recognises(source)) ? x12.inspect : inspectPlain;
  const lines = await inspect(source, range);
  return { name, lines: lines.slice(0, acknowledgmentLines), isWhole: lines.length < range.count };
}

function rulesOf(program: Program | undefined, codes: ReadonlySet<string>): Record<string, string> {
  const broken = [...(program?.rules ?? []), ...(program?.catalogue ?? [])].filter(({ code }) =>
    codes.has(code),
  );
  return Object.fromEntries(broken.map(({ code, description }) => [code, description]));
}

/** The body of the answer to `POST /inspections`. */
export async function answerOf(inspected: InspectedFile): Promise<object> {
  const { reader, report, answers, dryRun, layout } = inspected;
  const { findings, findingsOmitted = 0, totals, isTest = false, pairing = null } = report;
  return {
    program: reader
      ? { id: reader.program.id, name: reader.program.name, isOn: reader.isOn }
      : null,
    verdict: report.verdict.toUpperCase(),
    ...{ isTest, pairing, totals, findingsOmitted },
    findings: findings.map((finding, index) => ({
      ...finding,
      id: `${index + 1}`,
      severity: finding.severity.toUpperCase(),
    })),
    rules: rulesOf(reader?.program, new Set(findings.map(({ code }) => code))),
    acknowledgments: await Promise.all(answers.map(shown)),
    dryRun: dryRun && {
      counts: dryRun.counts,
      postings: dryRun.postings.map(({ account, ...posting }) => ({
        ...posting,
        account: account && { ...account, id: writeId('Account', account.id) },
      })),
    },
    layout,
  };
}
