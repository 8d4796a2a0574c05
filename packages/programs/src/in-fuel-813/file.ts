import { problemOnLine, type x12 } from '@fisc/formats';
import type { DeclaredReturn } from '../items.js';
import type { ReadContext } from '../program.js';
import type { OpenFile } from '../x12/index.js';
import type { Heading } from './heading.js';
import { rules } from './rules.js';
import type { Values } from './values.js';

/** The guide gives the name both with a date and without one. */
const namePattern = /^INFT(TST|PRD)\.[A-Z\d]{4}\.\d+(\.\d{6})?(\.txt)?$/i;

function nameFault(fileName: string, isTest: boolean): string | undefined {
  const usage = namePattern.exec(fileName.split(/[\\/]/).at(-1) ?? '')?.[1]?.toUpperCase();
  const wanted = isTest ? 'TST' : 'PRD';
  if (usage === wanted) return undefined;
  if (usage)
    return `The file's name has INFT${usage}, but ISA15 marks it as ${isTest ? 'a test' : 'production data'}, and ISA15 decides. Make the two agree.`;
  return `The file's name is not of the form INFT${wanted}.CODE.1.txt. It is read all the same. Name the next with your four-character code and a higher number.`;
}

/** The rules that look across the sets of a file. */
export class FilingsInFile {
  /** The line of each original so far, by filer, period and series. */
  readonly #originals = new Map<string, number>();
  #firstAmendment: x12.Segment | undefined;
  #hasOriginals = false;

  constructor(readonly context: ReadContext) {}

  /** Takes note of a set's returns. It rejects the set, and says so, if one is here already. */
  refuseRepeat(
    values: Values,
    { license, tin, periodEnd, filing }: Heading,
    returns: readonly { declared: DeclaredReturn }[],
  ): boolean {
    const { st, isRejected } = values.set;
    if (isRejected) return false;
    if (filing === 'adds') this.#firstAmendment ??= st;
    else this.#hasOriginals = true;
    if (filing !== 'original') return false;
    const keyOf = ({ series }: DeclaredReturn): string =>
      `${license ?? tin} ${periodEnd} ${series}`;
    for (const { declared } of returns) {
      const line = this.#originals.get(keyOf(declared));
      if (!line) continue;
      const message = `The set at segment ${line} already has this taxpayer's ${declared.series} for the period. Join the two, or send this one as an amendment.`;
      values.flag('report-repeat', st, 0, message);
      return true;
    }
    for (const { declared } of returns) this.#originals.set(keyOf(declared), st.line);
    return false;
  }

  end(file: OpenFile): undefined {
    if (this.#firstAmendment && this.#hasOriginals) {
      const message = 'This amendment shares a file with original returns. Send amendments apart.';
      file.add(rules['mixed-amendment'], this.#firstAmendment.problem(0, message));
    }
    const { fileName } = this.context;
    const isa = file.interchanges[0]?.header;
    const fault = fileName && isa && nameFault(fileName, isa.value(15) === 'T');
    if (fault) file.add(rules['file-name'], problemOnLine(1, fault));
  }
}
