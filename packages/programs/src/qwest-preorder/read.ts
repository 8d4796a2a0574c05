import { createHash } from 'node:crypto';
import { decodeText, notTextFinding, problemOnLine, toFinding, type Finding } from '@fisc/formats';
import type { DocumentItem } from '../items.js';
import type { ReadBatch, ReadSummary, Source } from '../program.js';
import { checkForm } from './checks/check-form.js';
import type { Row } from './checks/row.js';
import { findForm, worksheets } from './forms.js';
import { formsIn } from './json/split.js';
import { readText, Refusal, tooLarge, type FileText } from './json/text.js';
import { rules } from './rules.js';

type Steps = Generator<ReadBatch, ReadSummary>;

const startLength = 4096;

export async function recognises(source: Source): Promise<boolean> {
  let start = '';
  for await (const piece of decodeText(source)) {
    start = (start + piece).slice(0, startLength);
    if (start.length === startLength) break;
  }
  if (!/^\s*[[{/]/.test(start)) return false;
  const name = /"form"\s*:\s*"([^"]*)"/i.exec(start)?.[1];
  if (name !== undefined && findForm(name)) return true;
  return worksheets.some(({ code }) => start.toUpperCase().includes(`"${code}1"`));
}

/** What a row says, whatever the order and spelling of its keys. */
function contentOf(row: Row): unknown[] {
  const { fields, lists } = row.group;
  return [
    fields.map((field) => row.valueOf(field)),
    lists.map((list) => row.lists.get(list)?.rows.map(contentOf) ?? []),
  ];
}

function* refused(finding: Finding, forms = 0): Steps {
  yield { items: [], findings: [finding] };
  return { rejected: true, totals: { forms }, identity: null };
}

function* readForms(text: FileText): Steps {
  const hash = createHash('sha256');
  let forms = 0;
  try {
    for (const json of formsIn(text.content)) {
      const { filled, findings } = checkForm(json, text);
      const end = json.offset + json.length;
      const isValid = findings.every(({ severity }) => severity === 'warning');
      // What is wrong with a form may lie outside its rows, and mending it must make a new file.
      const content =
        filled && findings.length === 0
          ? [filled.form.code, contentOf(filled.root)]
          : text.content
              .slice(json.offset, end)
              .split('\n')
              .map((line) => line.trim())
              .join('');
      hash.update(JSON.stringify(content));
      forms += 1;
      const item: DocumentItem = {
        kind: 'document',
        line: text.lineAt(json.offset),
        lastLine: text.lineAt(end - 1),
        outcome: isValid ? 'accepted' : 'rejected',
        amount: null,
      };
      yield { items: [item], findings };
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { rule, span, message } = error;
    return yield* refused(toFinding(rule, { ...text.place(span), message }), forms);
  }
  return { rejected: false, totals: { forms }, identity: hash.digest('hex') };
}

/** A step for each form. */
export async function* read(source: Source): AsyncGenerator<ReadBatch, ReadSummary> {
  const notText = await notTextFinding(source);
  if (notText) return yield* refused(notText);
  const text = await readText(source);
  if (!text) return yield* refused(toFinding(rules.limit, problemOnLine(1, tooLarge)));
  return yield* readForms(text);
}
