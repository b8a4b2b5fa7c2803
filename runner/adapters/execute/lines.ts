import { isUtf8 } from "node:buffer";

const LINE_FEED = 10;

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
    const head = chunk.subarray(0, end);
    const bytes = this.pending === 0 ? head : Buffer.concat([...this.pieces, head]);
    this.pending = chunk.length - end - 1;
    this.pieces = this.pending > 0 ? [chunk.subarray(end + 1)] : [];
    if (isUtf8(bytes)) return bytes.toString().split("\n");
    const lines = bytes.toString("latin1").split("\n");
    return lines
      .map((line) => Buffer.from(line, "latin1"))
      .map((raw) => (isUtf8(raw) ? raw.toString() : undefined));
  }

  /** The start of the line that is still open. */
  peek(): string {
    return this.pieces[0]?.toString("utf8", 0, 200) ?? "";
  }
}
