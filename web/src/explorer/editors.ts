interface Editor {
  addKeyMap(keys: Record<string, false>): void;
  getInputField(): HTMLElement;
  getScrollerElement(): HTMLElement;
}

const mended = new WeakSet<Editor>();

/** GraphiQL's editors come without names, and keep the Tab key to themselves. */
function mend(element: HTMLElement & { CodeMirror?: Editor }): void {
  const editor = element.CodeMirror;
  if (!editor || mended.has(editor)) return;
  mended.add(editor);
  editor.addKeyMap({ Tab: false, 'Shift-Tab': false });
  editor.getInputField().ariaLabel = element.closest('[aria-label]')?.ariaLabel ?? 'Editor';
  editor.getScrollerElement().tabIndex = 0;
}

/** A ref for the explorer's frame. The editors load late, so it watches for them. */
export function mendEditors(frame: HTMLElement | null): (() => void) | undefined {
  if (!frame) return undefined;
  const observer = new MutationObserver(() =>
    frame.querySelectorAll<HTMLElement>('.CodeMirror').forEach(mend),
  );
  observer.observe(frame, { childList: true, subtree: true });
  return () => observer.disconnect();
}
