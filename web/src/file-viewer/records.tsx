import { Compartment, EditorState, type ChangeSet, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, lineNumbers } from '@codemirror/view';
import { Tooltip } from '@mantine/core';
import { useEffect, useEffectEvent, useImperativeHandle, useRef, useState } from 'react';
import type { MouseEvent, ReactNode, RefObject } from 'react';
import { checked, checkedLine, checkedNumberAt, rangeOf, setFile, setMarks } from './checked';
import { decorations } from './decorations';
import { editing } from './editing';
import type { Marks, ViewerFile } from './model';
import classes from './viewer.module.css';

export interface RecordsHandle {
  /** The text as it stands, and how it came from the file's. */
  read(): { text: string; edits: ChangeSet };
  /** Takes the keyboard into the text. */
  focus(): void;
}

/** Where the cursor is, by the file as it was checked. */
export interface Cursor {
  readonly line: number;
  readonly column: number;
  readonly text: string;
}

export interface RecordsProps extends Marks {
  file: ViewerFile;
  /** The line to bring into view. */
  focus?: number;
  /** Absent: it is never edited. False: not just now. */
  canEdit?: boolean;
  onEdit?: () => void;
  onCursor?: (cursor: Cursor) => void;
  handle?: RefObject<RecordsHandle | null>;
}

const ruler = Array.from({ length: 300 }, (_, ten) => `${(ten + 1) * 10}`.padStart(10, '·'));
const widestRecordName = 22;
const access = new Compartment();

function accessOf(canEdit: boolean | undefined): Extension {
  return [EditorState.readOnly.of(!canEdit), EditorView.editable.of(canEdit !== undefined)];
}

function cursorOf(state: EditorState): Cursor {
  const { from } = state.selection.main;
  const line = checkedNumberAt(state, from);
  const text = checkedLine(state.field(checked), line)?.text ?? '';
  return { line, text, column: from - state.doc.lineAt(from).from + 1 };
}

/** Selects the current finding's columns, so that typing replaces them, or else goes to a line. */
function reveal(view: EditorView, focus: number | undefined): void {
  const value = view.state.field(checked);
  const line = checkedLine(value, focus ?? 0);
  if (!line) return;
  const finding = value.findings.find(({ id }) => id === value.currentFindingId);
  const { column, length } = finding?.line === focus ? (finding ?? {}) : {};
  const { from, to } = rangeOf(value, line, column ?? 1, length ?? 0);
  // Only the file scrolls, and not the page around it.
  const { scrollDOM } = view;
  view.dispatch({ selection: { anchor: from, head: to } });
  view.requestMeasure({
    read: () => ({
      top: view.lineBlockAt(from).top - scrollDOM.clientHeight / 3,
      left: ((column ?? 0) + 20) * view.defaultCharacterWidth - scrollDOM.clientWidth / 1.5,
    }),
    write: (place) => scrollDOM.scrollTo(place),
  });
}

/** A file's records, with their fields named and their faults marked. It draws only those in view. */
export function Records(props: RecordsProps): ReactNode {
  const { file, findings, currentFindingId, chosen, focus, canEdit, handle } = props;
  const host = useRef<HTMLDivElement>(null);
  const rule = useRef<HTMLSpanElement>(null);
  const [view, setView] = useState<EditorView>();
  const [hovered, setHovered] = useState<string>();

  const alignRuler = ({ contentDOM, scrollDOM }: EditorView): void => {
    rule.current?.style.setProperty('margin-left', `${contentDOM.offsetLeft}px`);
    rule.current?.style.setProperty('text-indent', `${-scrollDOM.scrollLeft}px`);
  };
  const onEdit = useEffectEvent(() => props.onEdit?.());
  const onCursor = useEffectEvent((state: EditorState) => props.onCursor?.(cursorOf(state)));
  const stateOf = useEffectEvent((doc: string) =>
    EditorState.create({
      doc,
      extensions: [
        EditorState.lineSeparator.of('\n'),
        EditorState.tabSize.of(1),
        lineNumbers({
          formatNumber: (number, state) => `${number + state.field(checked).file.firstLine - 1}`,
        }),
        decorations,
        highlightSpecialChars(),
        access.of(accessOf(canEdit)),
        canEdit === undefined ? [] : editing,
        EditorView.contentAttributes.of({ 'aria-label': 'The file’s lines', tabindex: '0' }),
        EditorView.domEventObservers({ scroll: (_, shown) => alignRuler(shown) }),
        EditorView.updateListener.of((update) => {
          if (update.geometryChanged) alignRuler(update.view);
          if (update.docChanged) onEdit();
          if (update.transactions.length > 0) onCursor(update.state);
        }),
      ],
    }),
  );

  useEffect(() => {
    const made = new EditorView({ parent: host.current ?? undefined });
    setView(made);
    return () => made.destroy();
  }, []);
  useEffect(() => {
    if (!view) return;
    // After a check of the same text, the cursor and what can be undone stay.
    const { state } = view;
    const isShown = state.doc.length === file.text.length && state.doc.toString() === file.text;
    if (!isShown || !state.field(checked, false)) {
      view.setState(stateOf(file.text));
      view.scrollDOM.scrollTo(0, 0);
    }
    view.dispatch({ effects: setFile.of(file) });
  }, [view, file]);
  useEffect(() => {
    view?.dispatch({ effects: setMarks.of({ findings, currentFindingId, chosen }) });
  }, [view, file, findings, currentFindingId, chosen]);
  useEffect(() => {
    view?.dispatch({ effects: access.reconfigure(accessOf(canEdit)) });
  }, [view, canEdit]);
  useEffect(() => {
    if (view) reveal(view, focus);
  }, [view, file.text, file.firstLine, focus, currentFindingId]);
  useImperativeHandle<RecordsHandle | null, RecordsHandle | null>(handle, () =>
    view
      ? {
          read: () => ({ text: view.state.doc.toString(), edits: view.state.field(checked).edits }),
          focus: () => view.focus(),
        }
      : null,
  );

  const onMouseOver = ({ target }: MouseEvent): void =>
    setHovered((target as HTMLElement).closest<HTMLElement>('[data-field]')?.dataset.field);
  const recordWidth = `${Math.min(file.recordWidth, widestRecordName)}ch`;
  return (
    <Tooltip.Floating label={hovered} disabled={!hovered} fz="xs" position="top" offset={16}>
      <div className={classes.viewer} style={{ ['--record-width' as string]: recordWidth }}>
        <div className={classes.ruler} aria-hidden>
          <span ref={rule}>{ruler.join('')}</span>
        </div>
        <div ref={host} onMouseOver={onMouseOver} />
      </div>
    </Tooltip.Floating>
  );
}
