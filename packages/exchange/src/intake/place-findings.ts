import type { FilerSettings, Finding, Program, Source } from '@fisc/programs';

const aboutTheAccount = new Set([
  'ledger.unknown-account',
  'ledger.closed-account',
  'ledger.number-taken',
  'ledger.account-repeated',
  'prenote.failed',
]);

/** The ledger knows only an item's first line. This moves its findings onto the account's own field. */
export async function placeFindings(
  findings: readonly Finding[],
  { accountField, inspect }: Program,
  source: Source,
  sentWith: () => Promise<FilerSettings>,
): Promise<readonly Finding[]> {
  // An ACH entry's addenda is on the line after it.
  const linesOf = ({ code, line }: Finding): number[] =>
    aboutTheAccount.has(code) && line !== null ? [line, line + 1] : [];
  const only = new Set(findings.flatMap(linesOf));
  if (!accountField || only.size === 0) return findings;

  const range = { from: 1, count: Math.max(...only), only };
  const lines = await inspect(source, { ...(await sentWith()), ...range });
  const spans = new Map(
    lines.map(({ number, fields }) => [number, fields.find(({ name }) => name === accountField)]),
  );
  return findings.map((finding) => {
    const line = linesOf(finding).find((number) => spans.get(number));
    const span = line === undefined ? undefined : spans.get(line);
    if (line === undefined || !span) return finding;
    return { ...finding, line, column: span.column, length: span.length, field: span.name };
  });
}
