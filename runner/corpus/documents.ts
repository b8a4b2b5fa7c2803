import { resolve } from "node:path";
import { readJson } from "../core/files/read-json.ts";
import { readText } from "../core/files/read-text.ts";
import type { Source } from "../core/files/source.ts";
import type { JsonText } from "../core/json/value.ts";

/** A source's text, once it is known to be one JSON document within the limits. */
export function documentText(source: Source): JsonText {
  readJson(source);
  return source.text.trim();
}

/** Reads each document file once, however many queries use it. */
export class Documents {
  private readonly texts = new Map<string, JsonText>();

  /** @param fallback The file for queries that name no document. */
  constructor(private readonly fallback?: string) {
    if (fallback !== undefined) this.read(fallback);
  }

  read(path: string): JsonText {
    const key = resolve(path);
    if (!this.texts.has(key)) this.texts.set(key, documentText(readText(path)));
    return this.texts.get(key)!;
  }

  has(path: string): boolean {
    return this.texts.has(resolve(path));
  }

  get default(): JsonText | undefined {
    return this.fallback === undefined ? undefined : this.read(this.fallback);
  }
}
