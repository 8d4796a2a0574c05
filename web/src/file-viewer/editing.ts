import * as commands from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';

/** A record's blanks are data, so no key adds or removes more of them than it says. */
export const editing: Extension = [
  commands.history(),
  keymap.of([
    { key: 'Enter', run: commands.insertNewline, shift: commands.insertNewline },
    { key: 'Backspace', run: commands.deleteCharBackwardStrict },
    { key: 'Home', run: commands.cursorLineStart, shift: commands.selectLineStart },
    ...commands.standardKeymap,
    ...commands.historyKeymap,
  ]),
  // The page gives its own meaning to a file that is dropped.
  EditorView.domEventHandlers({ drop: ({ dataTransfer }) => !!dataTransfer?.files.length }),
  EditorView.clipboardInputFilter.of((text) => text.replace(/\r\n?/g, '\n')),
];
