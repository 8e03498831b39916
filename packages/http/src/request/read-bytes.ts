/** Tiny chunks are joined early, since each costs far more memory than its bytes. */
const MOST_CHUNKS = 256;

function joined(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** All the bytes of a stream, or `undefined` as soon as there are more than `limit`. */
export async function readBytes(
  stream: AsyncIterable<Uint8Array | string>,
  limit: number,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const batches: Uint8Array[] = [];
  let [chunks, size]: [Uint8Array[], number] = [[], 0];
  for await (const piece of stream) {
    const chunk = typeof piece === "string" ? new TextEncoder().encode(piece) : piece;
    size += chunk.length;
    if (size > limit) return undefined;
    if (chunks.push(chunk) < MOST_CHUNKS) continue;
    batches.push(joined(chunks));
    chunks = [];
  }
  return joined([...batches, ...chunks]);
}
