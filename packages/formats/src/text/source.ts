/** Opens the file's bytes from the start. It may be called more than once. */
export type Source = () => AsyncIterable<Uint8Array>;

const chunkLimit = 64 * 1024;

export function bytesSource(bytes: Uint8Array | string): Source {
  const whole = typeof bytes === 'string' ? Buffer.from(bytes) : bytes;
  return async function* () {
    yield whole;
  };
}

/** The bytes in pieces of a bounded size, however the source delivers them. */
export async function* chunksOf(source: Source): AsyncGenerator<Buffer> {
  for await (const chunk of source()) {
    for (let start = 0; start < chunk.length; start += chunkLimit) {
      const length = Math.min(chunkLimit, chunk.length - start);
      yield Buffer.from(chunk.buffer, chunk.byteOffset + start, length);
    }
  }
}

export async function firstBytes(source: Source, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunksOf(source)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size >= limit) break;
  }
  return Buffer.concat(chunks, Math.min(size, limit));
}
