import { cell, Misread, type PositionType } from '@fisc/formats';

const asWritten = (value: string): string => value;

/** Read with its five asterisks, however many were written. The guide also spells `DBTENRNL`. */
export const recordId: PositionType<string> = {
  read(text) {
    const name = /^'?\**(DBT[A-Z]{4})$/.exec(text.toUpperCase().replace('ENRNL', 'ENRL'))?.[1];
    return name ? `*****${name}` : new Misread('csv.choice', 'is not a record ID.');
  },
  write: asWritten,
  expected: () => 'a record ID',
};

/** A spreadsheet drops the zeros of a time before ten in the morning. */
export const time: PositionType<string> = {
  read(text) {
    const digits = text.replace(/^(\d\d?):(\d\d):(\d\d)$/, '$1$2$3').padStart(6, '0');
    if (/^([01]\d|2[0-3])[0-5]\d[0-5]\d$/.test(digits)) return digits;
    return new Misread('csv.date', 'is not a time. Write it as HHMMSS, such as 030000.');
  },
  write: asWritten,
  expected: () => 'a time, HHMMSS',
};

/** The guide fills an empty number with zeros. */
function blankIfZeros(type: PositionType<string>): PositionType<string> {
  return {
    ...type,
    read: (text, ...more) => (/^0+$/.test(text) ? null : type.read(text, ...more)),
  };
}

/** A number of its own length, however wide the agency makes its field. */
function digitsOf(count: number, zerosRestored: number): PositionType<string> {
  const type = cell.fixedDigits(zerosRestored);
  return blankIfZeros({
    ...type,
    read: (text, _width, spelling) => type.read(text, count, spelling),
    expected: () => `${count} digits`,
  });
}

export const routingNumber = digitsOf(9, 2);
export const traceNumber = digitsOf(15, 14);
export const identifier = blankIfZeros(cell.identifier);

export const errorCode = blankIfZeros({
  read: (text) =>
    /^[a-z\d]?\d\d$/i.test(text)
      ? text.toUpperCase().padStart(3, '0')
      : new Misread('csv.choice', 'is not a code. Write one such as 025 or R01.'),
  write: asWritten,
  expected: () => 'a code',
});
