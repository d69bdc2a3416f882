import { tooLarge } from './limits.js';

/** The body of a response. The transfer ends as soon as it passes the limit, which may depend on how it starts. */
export async function responseBytes(response: Response, limitFor: (start: Uint8Array) => number): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  if (!reader) return new Uint8Array(await response.arrayBuffer());
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next; !(next = await reader.read()).done;) {
    chunks.push(next.value);
    size += next.value.length;
    const limit = limitFor(chunks[0]!);
    if (size > limit) {
      reader.cancel().catch(() => {});
      throw tooLarge(limit);
    }
  }
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length));
  return bytes;
}
