/** The first five elements of an ISA, wherever damage has left it. */
const credentials = /(?:^ISA|ISA(?=\W\d\d))([^A-Za-z0-9 ])(?:(?:(?!\1).){0,40}\1?){5}/gs;

/**
 * Hides ISA02 and ISA04 wholly, with no column moved. Only a qualifier is left to show, so a
 * password that a lost or a stray separator has moved is hidden too.
 */
export function maskPasswords(text: string): string {
  if (!text.includes('ISA')) return text;
  return text.replace(credentials, (found, separator: string) =>
    found
      .split(separator)
      .map((value, position) =>
        position === 0 || (position % 2 === 1 && value.length <= 2)
          ? value
          : value.replace(/\S/g, '•'),
      )
      .join(separator),
  );
}
