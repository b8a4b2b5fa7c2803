import { InputError } from "../errors.ts";

/** A user's text and the name to blame it by. */
export class Source {
  constructor(
    readonly name: string,
    readonly text: string,
  ) {}

  /** `name:line:column` of an offset. */
  place(offset: number): string {
    let line = 1;
    let lineStart = 0;
    for (let at = this.text.indexOf("\n"); at !== -1 && at < offset; at = this.text.indexOf("\n", at + 1)) {
      line++;
      lineStart = at + 1;
    }
    return `${this.name}:${line}:${offset - lineStart + 1}`;
  }

  error(offset: number, cause: string): InputError {
    return new InputError(`${this.place(offset)}: ${cause}`);
  }
}
