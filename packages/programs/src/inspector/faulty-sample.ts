import { bytesSource } from '@fisc/formats';
import type { Program, ReadContext, SampleOptions } from '../program.js';
import { checkFile } from '../report/check-file.js';

interface Slip {
  /** The names of the fields that it befalls. */
  readonly field: RegExp;
  /** It keeps the value's length. */
  readonly spoil: (value: string) => string;
}

const amounts = /amount|total|tax\b|tax_due|gallons|balance|withh|remitted|sum\b|quantity/i;

/** The mistakes that people make. */
const slips: readonly Slip[] = [
  // A thirteenth month.
  {
    field: /period|date|quarter|sent/i,
    spoil: (value) =>
      value.replace(/(?<=^\s*"?(?:20)?2\d-?)[01]\d(?=\D*$|-?\d)|^[01]\d(?=\/?[0-3]\d)/, '13'),
  },
  // A letter for a digit.
  { field: amounts, spoil: (value) => value.replace(/\d(?=\d\d\D*$)/, 'O') },
  // A code that does not exist.
  {
    field: /code|type|frequency|method|qualifier/i,
    spoil: (value) => value.replace(/[^\s"](?=[\s"]*$)/, 'Q'),
  },
  // A figure that no longer adds up.
  {
    field: /amount|total|count|number of/i,
    spoil: (value) => value.replace(/[1-8]/, (digit) => `${Number(digit) + 1}`),
  },
  // A digit too few.
  { field: /\b(tin|fein|id)\b/i, spoil: (value) => value.replace(/\d(?=\s*$)/, 'X') },
];

const slipsMade = 3;
const triesOfEach = 12;
/** A slip that sets off more would bury the others. */
const mostErrorsOfOne = 3;

/** A program's sample with a few slips in it, each on its own line and drawing its own finding. */
export async function faultySample(
  program: Program,
  options: SampleOptions,
  context: ReadContext,
): Promise<string> {
  const sound = [...program.sample(options)].join('');
  const errorsIn = async (lines: readonly string[]): Promise<string[]> => {
    const source = bytesSource(lines.join('\n'));
    const { findings } = await checkFile(source, program, { ...context, summary: true });
    return findings
      .filter(({ severity }) => severity === 'error')
      .map(({ code, line }) => `${code} ${line}`);
  };
  const range = { from: 1, count: 200, reveal: true, settings: context.settings };
  const labelled = await program.inspect(bytesSource(sound), range);
  // The first lines say what the file is, so they are the last to be spoiled.
  const inTurn = [...labelled.slice(2), ...labelled.slice(0, 2).toReversed()];
  let lines = sound.split('\n');
  let errors = await errorsIn(lines);
  const spoiled = new Set<number>();
  for (const { field, spoil } of slips) {
    const tries = inTurn.flatMap(({ number, fields }) => {
      const line = lines[number - 1] ?? '';
      return fields.flatMap(({ name, column, length }) => {
        const [start, end] = [column - 1, column - 1 + length];
        const text = line.slice(0, start) + spoil(line.slice(start, end)) + line.slice(end);
        return field.test(name) && text !== line && !spoiled.has(number) ? { number, text } : [];
      });
    });
    for (const { number, text } of tries.slice(0, triesOfEach)) {
      const tried = lines.with(number - 1, text);
      const found = await errorsIn(tried);
      const added = found.length - errors.length;
      if (added < 1 || added > mostErrorsOfOne || errors.some((each) => !found.includes(each)))
        continue;
      [lines, errors] = [tried, found];
      spoiled.add(number);
      break;
    }
    if (spoiled.size === slipsMade) break;
  }
  // Failing all else, the transfer broke off.
  return spoiled.size > 0 ? lines.join('\n') : sound.slice(0, Math.ceil(sound.length * 0.8));
}
