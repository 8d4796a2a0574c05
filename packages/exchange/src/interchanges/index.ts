export { replyToSet, sendInterchange, type Sent } from './send.js';
export { recordSent } from './sent.js';
export { interchangeTree } from './tree.js';
