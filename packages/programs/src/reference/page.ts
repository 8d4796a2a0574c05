import type { Level } from '@fisc/formats';
import type { Program } from '../program.js';
import type { SettingPart } from '../settings/declared.js';
import type { Reference, ReferenceTable } from './reference.js';
import type { DescribedRule } from './rule-book.js';

const effects: Record<Level, string> = {
  'rejects-file': 'rejects the file',
  'holds-item': 'holds the item',
  error: 'error',
  warning: 'warning',
};

function rulesTable(rules: readonly DescribedRule[], postsNothing?: boolean): ReferenceTable {
  const hasCodes = rules.some(({ agencyCode }) => agencyCode);
  const held = postsNothing
    ? 'A held item is rejected alone.'
    : 'A held return or request is rejected alone, and held money goes to suspense.';
  const own = (cell: string): string[] => (hasCodes ? [cell] : []);
  return {
    title: 'Rules',
    note: `${held} A rule that runs at intake needs the agency's records, so \`fisc check\` skips it.`,
    headings: ['Code', ...own("Guide's code"), 'Effect', 'Cause'],
    rows: rules.map(({ code, agencyCode = '', level, description, atIntake }) => [
      `\`${code}\``,
      ...own(agencyCode),
      effects[level] + (atIntake ? ', at intake' : ''),
      description,
    ]),
  };
}

function settingRow([name, part]: [string, SettingPart]): string[] {
  if (!('columns' in part)) return [`\`${name}\``, part.help, part.initial ?? 'not set'];
  const columns = Object.keys(part.columns).map((column) => `\`${column}\``);
  const rows = part.initial.length;
  return [
    `\`${name}\``,
    `${part.help} Columns: ${columns.join(', ')}.`,
    rows > 0 ? `${rows} ${rows === 1 ? 'row' : 'rows'}` : 'empty',
  ];
}

/** A program's reference, with its settings and rules as the first tables. */
export function fullReference({
  reference,
  catalogue,
  settings,
  postsNothing,
}: Program): Reference | undefined {
  if (!reference) return undefined;
  const { tables, ...words } = reference();
  const rows = Object.entries(settings?.parts ?? {}).map(settingRow);
  const settingsTable = { title: 'Settings', headings: ['Setting', 'Meaning', 'Default'], rows };
  const all = [settingsTable, rulesTable(catalogue ?? [], postsNothing), ...tables];
  return { ...words, tables: all.filter((table) => table.rows.length > 0) };
}

/** Keeps text as text outside backticks. */
function escaped(text: string): string {
  return text.replace(/`[^`]*`|[\\*_<[~]/g, (found) => (found.length > 1 ? found : `\\${found}`));
}

function tableLines({ title, note, headings, rows }: ReferenceTable): string[] {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => escaped(cell).replaceAll('|', '\\|')).join(' | ')} |`;
  const table = [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
  return [`## ${escaped(title)}`, ...(note ? [escaped(note)] : []), table];
}

function listLines(title: string, points: readonly string[]): string[] {
  return [`## ${title}`, points.map((point) => `- ${escaped(point)}`).join('\n')];
}

const generated = '<!-- Made from the definitions by `npm run docs`. -->';

function pageOf(program: Program, reference: Reference): string {
  const blocks = [
    generated,
    `# ${escaped(program.name)} (\`${program.id}\`)`,
    ...reference.introduction.map(escaped),
    ...listLines("The agency's parts", [`Source: ${reference.guide}.`, ...reference.fromTheGuide]),
    ...listLines('Our rulings', reference.rulings),
    ...reference.tables.flatMap(tableLines),
  ];
  return `${blocks.join('\n\n')}\n`;
}

/** Markdown by file name: a page for each program that has a reference, and a list of all. */
export function referencePages(programs: readonly Program[]): Map<string, string> {
  const pages = new Map<string, string>();
  const rows = programs
    .toSorted((a, b) => a.id.localeCompare(b.id, 'en'))
    .map((program) => {
      const reference = fullReference(program);
      if (reference) pages.set(`${program.id}.md`, pageOf(program, reference));
      const link = `${reference ? '' : '../programs/'}${program.id}.md`;
      return `| [\`${program.id}\`](${link}) | ${escaped(program.description)} |`;
    });
  const list = ['| Program | File |', '| --- | --- |', ...rows].join('\n');
  return pages.set('README.md', `${generated}\n\n# Programs\n\n${list}\n`);
}
