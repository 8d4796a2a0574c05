import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { Panel } from '../display/panel';
import type { ViewerFile } from '../file-viewer/model';
import type { Cursor } from '../file-viewer/records';
import { DataTable } from '../lists/data-table';
import classes from './inspector.module.css';

const mostFields = 300;

/** The fields of the record that the cursor is in, as it was checked. */
export function RecordFields({ file, cursor }: { file: ViewerFile; cursor: Cursor }): ReactNode {
  const { record, fields = [] } = file.labelsOf(cursor.line) ?? {};
  return (
    <Panel title={`Line ${showNumber(cursor.line)}${record ? `: ${record}` : ''}`}>
      <div className={classes.scrolls} tabIndex={0}>
        <DataTable
          rows={fields.slice(0, mostFields)}
          empty="No field of this line is known."
          columns={[
            {
              header: 'Field',
              cell: ({ name, column, length }) =>
                column <= cursor.column && cursor.column < column + length ? <b>{name}</b> : name,
            },
            {
              header: 'Columns',
              cell: ({ column, length }) =>
                length > 1 ? `${column}–${column + length - 1}` : column,
            },
            {
              header: 'Value',
              cell({ column, length }) {
                const value = cursor.text.slice(column - 1, column - 1 + length).trimEnd();
                return value ? <span className={classes.value}>{value}</span> : null;
              },
            },
          ]}
        />
      </div>
    </Panel>
  );
}
