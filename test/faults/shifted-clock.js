// Loaded first into a real `fisc`, so that a test can make debits fall due on any day of the week.
// It shifts `new Date()`, which is Fisc's clock, and leaves `Date.now()` to timers and locks.
import { readFileSync } from 'node:fs';

const shift = () => Number(readFileSync(process.env.CLOCK_SHIFT_FILE, 'utf8'));

globalThis.Date = new Proxy(Date, {
  construct: (RealDate, given, target) =>
    Reflect.construct(RealDate, given.length > 0 ? given : [RealDate.now() + shift()], target),
});
