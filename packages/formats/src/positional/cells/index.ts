export { date, timestamp } from './dates.js';
export { dollars, impliedCents, wholeDollars, wholeNumber } from './numbers.js';
export { code, digits, fixedDigits, identifier, text } from './text.js';
