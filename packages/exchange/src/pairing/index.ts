export { withdrawFile } from './withdraw.js';
