/** Where to go after signing in: the page asked for, so long as it is one of ours. */
export function returnPath(next: string | undefined, origin: string): string {
  if (!next || !URL.canParse(next, origin)) return '/';
  const url = new URL(next, origin);
  return url.origin === origin && !url.pathname.startsWith('//') ? url.pathname + url.search : '/';
}
