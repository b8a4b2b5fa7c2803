import type { Outcome, Reading } from "../../core/formats/outcome.ts";
import { canonicalText } from "../../core/json/canonical.ts";
import type { JsonText } from "../../core/json/value.ts";

/** Two readings have the same selection, or the same order, exactly when these are equal. */
export interface ReadingKeys {
  selection: string;
  order: string;
}

export const ERROR_KEY = "error";
const ERROR_KEYS: ReadingKeys = { selection: ERROR_KEY, order: ERROR_KEY };
const EMPTY_KEYS: ReadingKeys = { selection: "", order: "" };

/** Makes short keys for the readings of one query, by numbering its distinct values. */
export class Keys {
  private readonly numbers = new Map<JsonText, number>();
  private readonly lists = new Map<readonly JsonText[], ReadingKeys>();

  of(reading: Reading): ReadingKeys {
    if (reading.kind !== "values") return reading.kind === "not-found" ? EMPTY_KEYS : ERROR_KEYS;
    let keys = this.lists.get(reading.values);
    if (!keys) {
      const numbers = reading.values.map((text) => this.numberOf(text));
      keys = { order: numbers.join(), selection: numbers.sort((a, b) => a - b).join() };
      this.lists.set(reading.values, keys);
    }
    return keys;
  }

  private numberOf(text: JsonText): number {
    let number = this.numbers.get(text);
    if (number === undefined) {
      const canonical = canonicalText(text);
      number = this.numbers.get(canonical) ?? this.numbers.size;
      this.numbers.set(canonical, number).set(text, number);
    }
    return number;
  }
}

/** Whether the reading's nodes could come in another order. */
export function hasOrder(reading: Reading): boolean {
  return reading.kind === "values" && reading.values.some((text) => text !== reading.values[0]);
}

/** Whether two outcomes are node lists with the same texts in the same order. It parses nothing. */
export function haveSameTexts(a: Outcome, b: Outcome): boolean {
  if (a.kind !== "values" || b.kind !== "values" || a.values.length !== b.values.length) return false;
  return a.values === b.values || a.values.every((text, at) => text === b.values[at]);
}
