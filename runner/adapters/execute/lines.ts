import { isUtf8 } from "node:buffer";

const LINE_FEED = 10;

/**
 * The lines that end within these bytes; undefined for one that is not UTF-8. Each is decoded apart, since a slice of
 * one string would keep all the others in memory.
 */
export function linesOf(bytes: Buffer): (string | undefined)[] {
  const allValid = isUtf8(bytes);
  const lines = [];
  for (let start = 0, end; (end = bytes.indexOf(LINE_FEED, start)) >= 0; start = end + 1)
    lines.push(
      allValid || isUtf8(bytes.subarray(start, end)) ? bytes.toString("utf8", start, end) : undefined,
    );
  return lines;
}

/** Cuts a byte stream into lines. */
export class LineSplitter {
  private pieces: Buffer[] = [];
  /** The bytes of the line that is still open. */
  pending = 0;

  /** The lines that this chunk completes; undefined for one that is not UTF-8. */
  push(chunk: Buffer): (string | undefined)[] {
    const end = chunk.lastIndexOf(LINE_FEED);
    if (end < 0) {
      this.pieces.push(chunk);
      this.pending += chunk.length;
      return [];
    }
    const head = chunk.subarray(0, end + 1);
    const bytes = this.pending === 0 ? head : Buffer.concat([...this.pieces, head]);
    this.pending = chunk.length - end - 1;
    this.pieces = this.pending > 0 ? [chunk.subarray(end + 1)] : [];
    return linesOf(bytes);
  }

  /** The start of the line that is still open. */
  peek(): string {
    return this.pieces[0]?.toString("utf8", 0, 200) ?? "";
  }
}
