const schemas = 'http://schemas.openxmlformats.org';
const relations = `${schemas}/officeDocument/2006/relationships`;

export const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
export const namespace = `${schemas}/spreadsheetml/2006/main`;
export const mediaType = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
export const sheetPath = 'xl/worksheets/sheet1.xml';

const formats = {
  number: 'numFmtId="0"',
  text: 'numFmtId="49"',
  /** It stays text even when someone edits its cell. */
  quoted: 'numFmtId="49" quotePrefix="1"',
  money: 'numFmtId="4"',
  date: 'numFmtId="164"',
  time: 'numFmtId="165"',
  header: 'numFmtId="49" fontId="1" applyFont="1"',
};

export type Style = keyof typeof formats;
export const styles = Object.keys(formats) as Style[];

function relationships(targets: Record<string, string>): string {
  const each = Object.entries(targets).map(
    ([type, target]) =>
      `<Relationship Id="${type}" Type="${relations}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${schemas}/package/2006/relationships">${each.join('')}</Relationships>`;
}

/** All of a workbook but its one sheet, by path. */
export const fixedParts: Readonly<Record<string, string>> = {
  '[Content_Types].xml': `<Types xmlns="${schemas}/package/2006/content-types">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    <Default Extension="xml" ContentType="application/xml"/>
    <Override PartName="/xl/workbook.xml" ContentType="${mediaType}.sheet.main+xml"/>
    <Override PartName="/xl/styles.xml" ContentType="${mediaType}.styles+xml"/>
    <Override PartName="/${sheetPath}" ContentType="${mediaType}.worksheet+xml"/>
  </Types>`,
  '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
  'xl/_rels/workbook.xml.rels': relationships({
    worksheet: 'worksheets/sheet1.xml',
    styles: 'styles.xml',
  }),
  'xl/workbook.xml': `<workbook xmlns="${namespace}" xmlns:r="${relations}">
    <bookViews><workbookView/></bookViews>
    <sheets><sheet name="Fisc" sheetId="1" r:id="worksheet"/></sheets>
  </workbook>`,
  'xl/styles.xml': `<styleSheet xmlns="${namespace}">
    <numFmts count="2">
      <numFmt numFmtId="164" formatCode="mm/dd/yyyy"/>
      <numFmt numFmtId="165" formatCode="mm/dd/yyyy hh:mm:ss"/>
    </numFmts>
    <fonts count="2">
      <font><sz val="11"/><name val="Calibri"/></font>
      <font><b/><sz val="11"/><name val="Calibri"/></font>
    </fonts>
    <fills count="2">
      <fill><patternFill patternType="none"/></fill>
      <fill><patternFill patternType="gray125"/></fill>
    </fills>
    <borders count="1"><border/></borders>
    <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
    <cellXfs count="${styles.length}">
      ${styles.map((style) => `<xf ${formats[style]} xfId="0" applyNumberFormat="1"/>`).join('')}
    </cellXfs>
    <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
  </styleSheet>`,
};
