export { positionalFile, type PositionalFile } from './file.js';
export { separatorNames, type Arrangement, type Separator } from './format.js';
export type { PositionalJson } from './json.js';
export { position, rowLayout } from './layout.js';
export type { Position, Positions, PositionType, PositionValues, RowLayout } from './layout.js';
export { rowLengthLimit } from './locate.js';
export type { OpenedRows } from './reader.js';
export type { PositionalRow, PositionCells, RowOf } from './row.js';
export * as cell from './cells/index.js';
