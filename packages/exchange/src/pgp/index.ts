export { isEncrypted } from './detect.js';
export { addPgpKey, newPgpKey, publicPgpKey, unlockPgpKey } from './keys.js';
