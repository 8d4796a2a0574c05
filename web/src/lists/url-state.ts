import Router, { useRouter } from 'next/router';

export type UrlState = Readonly<Record<string, string | undefined>>;
export type UrlChanges = Readonly<Record<string, string | null | undefined>>;

function change(changes: UrlChanges): void {
  const entries = Object.entries({ ...Router.query, ...changes });
  const query = Object.fromEntries(entries.filter(([, value]) => value));
  void Router.replace({ query }, undefined, { shallow: true, scroll: false });
}

/** What a view shows is kept in its address, so that it can be bookmarked and sent on. */
export function useUrlState(): [UrlState, (changes: UrlChanges) => void] {
  const entries = Object.entries(useRouter().query);
  return [Object.fromEntries(entries.map(([name, value]) => [name, [value].flat()[0]])), change];
}

/** How a constant of the API is spelled in an address. */
export function slug(constant: string): string {
  return constant.toLowerCase().replaceAll('_', '-');
}

// Addresses end up in histories and logs, so a search that may be a TIN stays in memory, and the
// address holds a token for it.
const concealed = new Map<string, string>();
const tokenPrefix = '~';

export function concealTin(text: string): string {
  if (!/^\d{9}$/.test(text.replace(/[\s-]/g, '')) && !text.startsWith(tokenPrefix)) return text;
  const token = `${tokenPrefix}${Date.now().toString(36)}`;
  concealed.set(token, text);
  return token;
}

export function recallTin(text: string): string {
  return text.startsWith(tokenPrefix) ? (concealed.get(text) ?? '') : text;
}
