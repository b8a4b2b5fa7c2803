import { createHash } from "node:crypto";
import { documentOf, type QueryResult, type Results } from "../runner/core/formats/results.ts";
import type { JsonText } from "../runner/core/json/value.ts";

const MAX_INLINE_LENGTH = 2000;

export interface SiteDocument {
  text: JsonText;
  /** Its name in `documents/`, if it is too long to repeat in commands and links. */
  file?: string;
  /** How many queries run on it. */
  uses: number;
}

/** The distinct documents of a run. A long one is written once, however many queries use it. */
export class SiteDocuments {
  private readonly byText = new Map<JsonText, SiteDocument>();
  // V8 does not hash a long string's content, so the largest documents are found by their key.
  private readonly byRef = new Map<string, SiteDocument>();

  constructor(private readonly results: Results) {}

  add(query: QueryResult): SiteDocument {
    const text = documentOf(this.results, query);
    const [known, key] =
      query.document === undefined ? [this.byRef, query.documentRef!] : [this.byText, text];
    let document = known.get(key);
    if (!document) known.set(key, (document = { text, file: fileOf(text), uses: 0 }));
    document.uses++;
    return document;
  }

  *files(): Iterable<{ path: string; content: string }> {
    const all = [...this.byText.values(), ...this.byRef.values()];
    for (const [file, content] of new Map(all.map(({ file, text }) => [file, text]))) {
      if (file) yield { path: `documents/${file}`, content };
    }
  }
}

function fileOf(text: JsonText): string | undefined {
  if (text.length <= MAX_INLINE_LENGTH) return undefined;
  return `${createHash("sha256").update(text).digest("hex").slice(0, 16)}.json`;
}
