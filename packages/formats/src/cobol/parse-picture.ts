export interface TextPicture {
  readonly kind: 'text';
  readonly width: number;
  /** Every position is an `A`. */
  readonly isAlphabetic: boolean;
  readonly isRightJustified: boolean;
}

export interface Sign {
  readonly side: 'leading' | 'trailing';
  /** What a sign in a column of its own shows for plus. Absent: it is punched over a digit. */
  readonly plus?: '+' | ' ';
}

export interface NumberPicture {
  readonly kind: 'number';
  readonly width: number;
  /** How many digits stand before the point, and after it. */
  readonly whole: number;
  readonly scale: number;
  /** The point takes a column. */
  readonly hasPoint: boolean;
  /** How many leading zeros are written as blanks. */
  readonly suppressed: number;
  readonly sign: Sign | undefined;
  readonly isBlankWhenZero: boolean;
}

const signClause = /(?:SIGN (?:IS )?)?(LEADING|TRAILING)( SEPARATE(?: CHARACTER)?)?/;
const blankClause = /BLANK WHEN ZERO/;
const justifiedClause = /JUST(?:IFIED)?(?: RIGHT)?/;

function signOf(before: string, after: string, clauses: string): Sign | undefined {
  if (before === 'S') {
    const [, side, separate] = signClause.exec(clauses) ?? [];
    return { side: side === 'LEADING' ? 'leading' : 'trailing', ...(separate && { plus: '+' }) };
  }
  const symbol = before || after;
  if (!symbol) return undefined;
  return { side: before ? 'leading' : 'trailing', plus: symbol === '+' ? '+' : ' ' };
}

function textPicture(symbols: string, clauses: string): TextPicture | undefined {
  if (!/^[XA9]+$/.test(symbols) || clauses.replace(justifiedClause, '') !== '') return undefined;
  const isAlphabetic = /^A+$/.test(symbols);
  return { kind: 'text', width: symbols.length, isAlphabetic, isRightJustified: clauses !== '' };
}

function numberPicture(symbols: string, clauses: string): NumberPicture | undefined {
  const parts = /^([S+-]?)(Z*)(9*)(?:([V.])(9*))?([+-]?)$/.exec(symbols);
  const [, before = '', blanks = '', nines = '', point, decimals = '', after = ''] = parts ?? [];
  const [whole, scale] = [blanks.length + nines.length, decimals.length];
  const unknown = (before === 'S' ? clauses.replace(signClause, '') : clauses)
    .replace(blankClause, '')
    .trim();
  if (nines + decimals === '' || (before && after) || (before === 'S' && blanks) || unknown)
    return undefined;
  const [sign, hasPoint] = [signOf(before, after, clauses), point === '.'];
  return {
    ...{ kind: 'number', whole, scale, hasPoint, sign, suppressed: blanks.length },
    width: whole + scale + (hasPoint ? 1 : 0) + (sign?.plus ? 1 : 0),
    isBlankWhenZero: blankClause.test(clauses),
  };
}

/** Reads a picture with its clauses, as in `S9(9)V99 SIGN LEADING SEPARATE`, in any letter case. */
export function parsePicture(written: string): TextPicture | NumberPicture {
  const [short = '', ...words] = written.trim().toUpperCase().split(/\s+/);
  const symbols = short.replace(/([XA9Z])\((0*[1-9]\d{0,3})\)/g, (_, symbol: string, times) =>
    symbol.repeat(Number(times)),
  );
  const parsed = (/[XA]/.test(symbols) ? textPicture : numberPicture)(symbols, words.join(' '));
  if (parsed) return parsed;
  throw new Error(`"${written}" is not a picture of text or of a number in display form.`);
}
