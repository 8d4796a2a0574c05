// `@fisc/programs/on-demand`: for a short process, which should load only the programs that it uses.
export { acknowledgeFile } from './acknowledgments/acknowledge-file.js';
export { loadProgram, programIds } from './loaders.js';
export { recognise } from './recognise.js';
export { checkFile } from './report/check-file.js';
