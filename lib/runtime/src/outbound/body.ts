/** This is an HTTP response whose body has been read as text. */
export interface TextAnswer {
  status: number;
  text: string;
}

export type GetText = (
  url: string,
  options: { headers: Record<string, string>; signal: AbortSignal; maxBytes: number },
) => Promise<TextAnswer | undefined>;

/** Reads a response's body, and gives up as soon as it passes `maxBytes`. */
export async function readBody(
  response: { body: AsyncIterable<Uint8Array> | null },
  maxBytes: number,
): Promise<Buffer<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > maxBytes) throw new RangeError(`the answer is larger than ${maxBytes} bytes`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
