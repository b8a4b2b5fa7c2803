import { InputError } from "../errors.ts";

/** A user's text and the name to blame it by. */
export class Source {
  private lineStarts?: number[];

  constructor(
    readonly name: string,
    readonly text: string,
  ) {}

  /** `name:line:column` of an offset. */
  place(offset: number): string {
    const line = this.line(offset);
    return `${this.name}:${line}:${offset - this.lineStarts![line - 1]! + 1}`;
  }

  /** The line of an offset, from 1. */
  line(offset: number): number {
    const starts = (this.lineStarts ??= [
      0,
      ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1),
    ]);
    let [low, high] = [1, starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (starts[middle]! <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  error(offset: number, cause: string): InputError {
    return new InputError(`${this.place(offset)}: ${cause}`);
  }
}
