const maskCharacter = '•';

/** Hides a TIN or a bank account number, all but the last four of a long one. No column moves. */
export function maskValue(value: string): string {
  const hidden = value.trimEnd().length - (value.trim().length > 8 ? 4 : 0);
  return value.slice(0, hidden).replace(/\S/g, maskCharacter) + value.slice(hidden);
}

/** For text whose fields cannot be told: hides whatever could be a TIN, with or without hyphens. */
export function maskLongNumbers(text: string): string {
  return text.replace(/\d{9,}|\d{3}[- ]\d{2}[- ]\d{4}|\d{2}-\d{7}/g, maskValue);
}
