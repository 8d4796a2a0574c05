/** Ids by their characters' codes. One string for each id makes comparing them all but free. */
const ids = new Map<number, string>();
const idLimit = 1000;

function cut(text: string, separator: string): string {
  const end = text.indexOf(separator);
  return end < 0 ? text.trimEnd() : text.slice(0, end);
}

/** What a segment's text has before its first separator. */
export function idIn(text: string, separator: string): string {
  const stop = separator.charCodeAt(0);
  let key = 1;
  for (let index = 0; index < 4 && index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === stop) return ids.get(key) ?? remember(key, text.slice(0, index));
    if (code > 127) break;
    key = (key << 7) | code;
  }
  return cut(text, separator);
}

function remember(key: number, text: string): string {
  // A property's name is the engine's own single copy of that string.
  const id = Object.keys({ [text]: 0 })[0] ?? text;
  if (ids.size < idLimit) ids.set(key, id);
  return id;
}
