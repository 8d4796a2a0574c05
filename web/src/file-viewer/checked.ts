import { ChangeSet, StateEffect, StateField } from '@codemirror/state';
import type { EditorState, Line, Text } from '@codemirror/state';
import type { Marks, ViewerFile, ViewerFinding } from './model';

/** The file as it was checked, and the edits since, through which its labels and marks are moved. */
export interface Checked extends Marks {
  readonly file: ViewerFile;
  readonly doc: Text;
  readonly edits: ChangeSet;
  readonly byLine: ReadonlyMap<number, readonly ViewerFinding[]>;
}

/** Says that the text, as it stands, is this file. */
export const setFile = StateEffect.define<ViewerFile>();
export const setMarks = StateEffect.define<Marks>();

const noFile: ViewerFile = { text: '', firstLine: 1, recordWidth: 0, labelsOf: () => undefined };

function asChecked(file: ViewerFile, doc: Text): Checked {
  return { file, doc, edits: ChangeSet.empty(doc.length), findings: [], byLine: new Map() };
}

function byLineOf(findings: readonly ViewerFinding[]): Checked['byLine'] {
  const byLine = new Map<number, ViewerFinding[]>();
  for (const finding of findings) {
    if (finding.line == null) continue;
    if (!byLine.has(finding.line)) byLine.set(finding.line, []);
    byLine.get(finding.line)?.push(finding);
  }
  return byLine;
}

export const checked = StateField.define<Checked>({
  create: ({ doc }) => asChecked(noFile, doc),
  update(before, { changes, effects, newDoc }) {
    let value = changes.empty ? before : { ...before, edits: before.edits.compose(changes) };
    for (const effect of effects) {
      if (effect.is(setFile)) value = asChecked(effect.value, newDoc);
      if (effect.is(setMarks))
        value = { ...value, ...effect.value, byLine: byLineOf(effect.value.findings) };
    }
    return value;
  },
});

/** A line as it was checked, by its number in the file. */
export function checkedLine({ file, doc }: Checked, number: number): Line | undefined {
  const index = number - file.firstLine + 1;
  return index >= 1 && index <= doc.lines ? doc.line(index) : undefined;
}

/** The number that the line at a position had when it was checked. */
export function checkedNumberAt(state: EditorState, position: number): number {
  const { file, doc, edits } = state.field(checked);
  return doc.lineAt(edits.invertedDesc.mapPos(position, 1)).number + file.firstLine - 1;
}

/** Where some columns of a checked line now are. What was typed in their place is among them. */
export function rangeOf(
  { edits }: Checked,
  line: Line,
  column: number,
  length: number,
): { from: number; to: number } {
  const start = Math.min(line.from + column - 1, line.to);
  return { from: edits.mapPos(start, -1), to: edits.mapPos(Math.min(start + length, line.to), 1) };
}
