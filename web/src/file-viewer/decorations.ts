import { StateField, type Extension, type Range } from '@codemirror/state';
import { Decoration, EditorView, gutter, GutterMarker, WidgetType } from '@codemirror/view';
import type { DecorationSet } from '@codemirror/view';
import { checked, checkedLine, checkedNumberAt, rangeOf, type Checked } from './checked';
import { showColumns, toneOf, type ViewerFinding } from './model';
import { cutLine } from './pieces';
import classes from './viewer.module.css';

const hues = 4;

function attributesOf(values: Record<string, string | false | undefined>): Record<string, string> {
  return Object.fromEntries(Object.entries(values).flatMap(([key, v]) => (v ? [[key, v]] : [])));
}

function decorateLine(view: EditorView, number: number): Range<Decoration>[] {
  const value = view.state.field(checked);
  const line = checkedLine(value, number);
  if (!line) return [];
  const { file, byLine, chosen, currentFindingId, edits } = value;
  const { record, fields = [] } = file.labelsOf(number) ?? {};
  const findings = byLine.get(number) ?? [];
  const whole = attributesOf({
    'data-line': `${number}`,
    'data-tone': toneOf(findings),
    'data-chosen': chosen && chosen[0] <= number && number <= chosen[1] && 'true',
  });
  const spans = findings.flatMap(({ column, length, ...finding }) =>
    column == null ? [] : [{ ...finding, column, length: length || 1 }],
  );
  const pieces = cutLine(line.text, fields, spans).flatMap(({ column, text, field, marks }) => {
    const { from, to } = rangeOf(value, line, column, text.length);
    if (from >= to || (!field && marks.length === 0)) return [];
    const attributes = attributesOf({
      'data-field': field && `${record ? `${record} › ` : ''}${field.name}, ${showColumns(field)}`,
      'data-hue': field && `${fields.indexOf(field) % hues}`,
      'data-tone': toneOf(marks),
      'data-current': marks.some(({ id }) => id === currentFindingId) && 'true',
    });
    const tagName = marks.length > 0 ? 'mark' : 'span';
    return Decoration.mark({ tagName, class: classes.piece, attributes }).range(from, to);
  });
  const start = view.state.doc.lineAt(edits.mapPos(line.from, 1)).from;
  return [Decoration.line({ attributes: whole }).range(start), ...pieces];
}

/** Only the lines in view are cut into fields. */
const fieldsInView = EditorView.decorations.of((view) => {
  const first = checkedNumberAt(view.state, view.viewport.from);
  // A deleted stretch may lie between the two, and none of its lines is there to decorate.
  const numbers = new Set([first]);
  for (const { from } of view.viewportLineBlocks) numbers.add(checkedNumberAt(view.state, from));
  return Decoration.set(
    [...numbers].flatMap((number) => decorateLine(view, number)),
    true,
  );
});

function element(tag: string, className = '', ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

class Note extends WidgetType {
  constructor(
    readonly finding: ViewerFinding,
    readonly isCurrent: boolean,
  ) {
    super();
  }

  override get estimatedHeight(): number {
    return 60;
  }

  override eq({ finding, isCurrent }: Note): boolean {
    return finding === this.finding && isCurrent === this.isCurrent;
  }

  toDOM(): HTMLElement {
    const { severity, field, line, column, length, message } = this.finding;
    const title = `${severity === 'ERROR' ? 'Error' : 'Warning'}${field ? `: ${field}` : ''}`;
    const place = column == null ? '' : showColumns({ column, length: length ?? 1 });
    const parts = [element('strong', '', title), ' ', element('small', '', place)];
    const note = element('div', classes.finding, ...parts, element('div', '', message));
    note.role = 'note';
    Object.assign(note.dataset, { tone: toneOf([this.finding]), noteOf: line });
    if (this.isCurrent) note.dataset.current = 'true';
    return element('div', classes.findingRow, note);
  }
}

function notesOf(value: Checked, lineEndAt: (position: number) => number): DecorationSet {
  const notes = value.findings.flatMap((finding) => {
    const line = checkedLine(value, finding.line ?? 0);
    if (!line) return [];
    const widget = new Note(finding, finding.id === value.currentFindingId);
    const end = lineEndAt(value.edits.mapPos(line.to, -1));
    return Decoration.widget({ widget, block: true, side: 1 }).range(end);
  });
  return Decoration.set(notes, true);
}

/** They take up height, so the editor must know of them all, in view or not. */
const notes = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(before, { startState, state }) {
    const value = state.field(checked);
    if (value === startState.field(checked)) return before;
    return notesOf(value, (position) => state.doc.lineAt(position).to);
  },
  provide: (field) => EditorView.decorations.from(field),
});

class RecordName extends GutterMarker {
  constructor(readonly name: string) {
    super();
  }

  override eq({ name }: RecordName): boolean {
    return name === this.name;
  }

  override toDOM(): Node {
    return Object.assign(element('span', '', this.name), { title: this.name });
  }
}

const recordNames = gutter({
  class: classes.records,
  lineMarker({ state }, { from }) {
    const name = state.field(checked).file.labelsOf(checkedNumberAt(state, from))?.record;
    return name ? new RecordName(name) : null;
  },
  lineMarkerChange: ({ startState, state }) => startState.field(checked) !== state.field(checked),
});

export const decorations: Extension = [checked, notes, fieldsInView, recordNames];
