import { closeSync, openSync } from "node:fs";
import { fileError } from "../core/files/read-text.ts";
import { JsonFileScanner } from "../core/json/file-scanner.ts";
import { compact, nestsDeeperThan } from "../core/json/spans.ts";
import { type JsonText, MAX_DEPTH } from "../core/json/value.ts";

const MAX_OWN_DEPTH = 32;
const LISTS_REMEMBERED = 8;

/** The value of a results file of any size, unchecked. As when it was written, each list named `values` holds texts. */
export function readLargeResults(path: string): unknown {
  let descriptor: number | undefined;
  try {
    const scanner = new JsonFileScanner((descriptor = openSync(path, "r")), path);
    const value = new Reader(scanner).value(0);
    if (scanner.peek()) throw scanner.error("has more text after its JSON value");
    return value;
  } catch (error) {
    throw fileError(path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

class Reader {
  /** Most of a query's cells have the same nodes. They shared one list when they were written, and do so again. */
  private lists: JsonText[][] = [];

  constructor(private readonly scanner: JsonFileScanner) {}

  value(depth: number): unknown {
    if (depth > MAX_OWN_DEPTH) throw this.scanner.error("is nested deeper than a results file");
    if (this.scanner.take("[")) return this.items("]", () => this.value(depth + 1));
    if (this.scanner.take("{")) return Object.fromEntries(this.items("}", () => this.member(depth + 1)));
    return this.parsed(this.scanner.valueText());
  }

  private member(depth: number): [string, unknown] {
    const name = this.parsed(this.scanner.valueText());
    if (typeof name !== "string") throw this.scanner.error("expected a member name in double quotes");
    this.scanner.expect(":");
    return [name, name === "values" && this.scanner.take("[") ? this.nodeList() : this.value(depth)];
  }

  private nodeList(): JsonText[] {
    const list = this.items("]", () => this.scanner.valueText());
    const known = this.lists.find(
      (other) => other.length === list.length && other.every((text, at) => text === list[at]),
    );
    if (known) return known;
    for (const text of list) {
      if (nestsDeeperThan(text, MAX_DEPTH))
        throw this.scanner.error(`a value is nested deeper than ${MAX_DEPTH} levels`);
      this.parsed(text);
    }
    this.lists = [list.map(compact), ...this.lists].slice(0, LISTS_REMEMBERED);
    return this.lists[0]!;
  }

  private items<T>(closing: string, read: () => T): T[] {
    const items: T[] = [];
    if (this.scanner.take(closing)) return items;
    do items.push(read());
    while (this.scanner.take(","));
    this.scanner.expect(closing);
    return items;
  }

  private parsed(text: string): unknown {
    try {
      return JSON.parse(text);
    } catch {
      throw this.scanner.error(`${JSON.stringify(text.slice(0, 40))} is not valid JSON`);
    }
  }
}
