import type { Readable } from "node:stream";

/** Reads `size` bytes and leaves the rest in the stream. It returns nothing if it ends first. */
export async function readExactly(stream: Readable, size: number): Promise<Buffer | undefined> {
  const pieces: Buffer[] = [];
  for (let left = size; left > 0;) {
    const piece: Buffer | null = stream.read(Math.min(left, stream.readableLength));
    if (piece) {
      pieces.push(piece);
      left -= piece.length;
      continue;
    }
    if (stream.readableEnded || stream.destroyed) return undefined;
    await new Promise<void>((resolve) => {
      const wake = (): void => {
        stream.off("readable", wake).off("end", wake).off("close", wake);
        resolve();
      };
      stream.on("readable", wake).on("end", wake).on("close", wake);
    });
  }
  return Buffer.concat(pieces);
}
