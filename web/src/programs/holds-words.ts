/** Whether each word of a search is somewhere in these texts, in any letter case. */
export function holdsWords(texts: readonly string[], search: string): boolean {
  const all = texts.join('\n').toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => all.includes(word));
}
