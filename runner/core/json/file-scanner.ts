import { readSync } from "node:fs";
import { InputError } from "../errors.ts";

const CHUNK_BYTES = 1 << 20;
const [QUOTE, BACKSLASH, NEWLINE, SPACE, COMMA] = [0x22, 0x5c, 0x0a, 0x20, 0x2c];
const opens = (byte: number) => byte === 0x5b || byte === 0x7b;
const closes = (byte: number) => byte === 0x5d || byte === 0x7d;

/** Steps through a UTF-8 JSON file that is too long to be one string. It finds where values end, and checks no more. */
export class JsonFileScanner {
  private chunk = Buffer.alloc(0);
  private at = 0;
  private line = 1;

  constructor(
    private readonly descriptor: number,
    private readonly name: string,
  ) {}

  /** Steps over this punctuation if it is next. */
  take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.at++;
    return true;
  }

  expect(character: string): void {
    if (!this.take(character)) throw this.error(`expected "${character}", found ${this.peek() || "the end"}`);
  }

  /** The next character that is not white space; empty at the end. */
  peek(): string {
    for (; this.at < this.chunk.length || this.readChunk(); this.at++) {
      const byte = this.chunk[this.at]!;
      if (byte > SPACE) return String.fromCharCode(byte);
      if (byte === NEWLINE) this.line++;
    }
    return "";
  }

  /** The whole text of the next value. */
  valueText(): string {
    this.peek();
    const pieces: Buffer[] = [];
    let [depth, inString, escaped] = [0, false, false];
    do {
      const { chunk, at: start } = this;
      for (let at = start; at < chunk.length; at++) {
        const byte = chunk[at]!;
        if (inString) {
          inString = escaped || byte !== QUOTE;
          escaped = !escaped && byte === BACKSLASH;
        } else if (depth === 0 && (byte <= SPACE || byte === COMMA || byte === 0x3a || closes(byte))) {
          this.at = at;
          if (pieces.length === 0) return chunk.toString("utf8", start, at);
          return Buffer.concat([...pieces, chunk.subarray(start, at)]).toString();
        } else if (byte === QUOTE) inString = true;
        else if (byte === NEWLINE) this.line++;
        else depth += Number(opens(byte)) - Number(closes(byte));
      }
      pieces.push(chunk.subarray(start));
    } while (this.readChunk());
    throw this.error("ends in the middle of a value");
  }

  error(cause: string): InputError {
    return new InputError(`${this.name}:${this.line}: ${cause}`);
  }

  private readChunk(): boolean {
    const bytes = Buffer.allocUnsafe(CHUNK_BYTES);
    [this.chunk, this.at] = [bytes.subarray(0, readSync(this.descriptor, bytes)), 0];
    return this.chunk.length > 0;
  }
}
