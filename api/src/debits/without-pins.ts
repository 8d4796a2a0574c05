/** GraphQL quotes the whole of a variable that it cannot take, and with it any PIN inside. */
export function withoutPins(message: string): string {
  const quotesPin = message.startsWith('Variable') && /\b(new)?pin\b/i.test(message);
  return quotesPin ? message.replace(/\b\d{4,8}\b(?![-.]\d)/g, '…') : message;
}
