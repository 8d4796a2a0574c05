/** GraphQL quotes a value that it cannot take, and with it any signature code or BEN inside. */
export function withoutFilingCodes(message: string): string {
  const unquoted = message.replace(/(non string value): \d{6,8}$/, '$1.');
  if (!/^Variable .*(\bcode\b|FilingCode|"BEN"|"SIGNATURE_CODE")/s.test(message)) return unquoted;
  return unquoted.replace(
    /got invalid value .*?(?=( at "[\w.]+")?; [A-Z])/s,
    'got an invalid value',
  );
}
