import { decodeText, FormatError } from '@fisc/formats';
import { openSource } from '../report/index.js';

export async function readJson(path: string): Promise<unknown> {
  const { source, fileName } = await openSource(path);
  let text = '';
  for await (const piece of decodeText(source)) text += piece;
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the file, which may hold a TIN.
    const position = /position (\d+)/.exec(String(error))?.[1];
    const line = position && text.slice(0, Number(position)).split('\n').length;
    const where = line ? ` at line ${line}` : '';
    throw new FormatError(`${fileName} is not valid JSON${where}.`, { cause: error });
  }
}
