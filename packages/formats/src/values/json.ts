import { FormatError } from '../findings/finding.js';

export function isObject(json: unknown): json is Record<string, unknown> {
  return typeof json === 'object' && json !== null && !Array.isArray(json);
}

/** Converts each member of a list in the JSON, and names the member that fails. */
export function listIn<Result>(
  json: unknown,
  key: string,
  convert: (member: unknown) => Result,
): Result[] {
  const list = isObject(json) ? json[key] : undefined;
  if (!Array.isArray(list)) throw new FormatError(`The JSON has no list named "${key}".`);
  return list.map((member: unknown, index) => {
    try {
      return convert(member);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      throw new FormatError(`${key}[${index}]: ${error.message}`, { cause: error });
    }
  });
}
