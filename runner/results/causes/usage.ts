import type { Query } from "../../corpus/query.ts";
import { type PreparedDocument, prepareDocument } from "../../judge/index.ts";
import { syntaxOf } from "../../judge/syntax-of.ts";
import { CAUSES } from "./catalogue/catalogue.ts";
import { isTelling, surroundingsOf } from "./surroundings.ts";

// A cause shows in small queries, and a large one would cost its size again for each spelling.
const MAX_SELECTOR = 300;
const MAX_DOCUMENT = 20_000;

/** A program that goes on running, such as `run --watch`, starts afresh once it has seen this many queries. */
const MAX_REMEMBERED = 200_000;

interface Usage {
  ids: string[];
  isTelling: boolean;
}

const NONE: Usage = { ids: [], isTelling: false };

/** Finds the causes that a query could suffer from: `$[-1]` has a negative index. It remembers its answers. */
export class CauseUsage {
  private readonly documents = new Map<string, { prepared: PreparedDocument; known: Map<string, Usage> }>();
  private remembered = 0;

  /** The ids of the causes in a query, in the catalogue's order. A large or invalid query has none. */
  of(query: Query): string[] {
    return this.usageOf(query).ids;
  }

  /** Whether a right answer to this query is more than luck. */
  isTelling(query: Query): boolean {
    return this.usageOf(query).isTelling;
  }

  private usageOf(query: Query): Usage {
    const { selector, document } = query;
    if (!isSmall(query)) return NONE;
    const usage = this.documents.get(document)?.known.get(selector);
    if (usage) return usage;
    if (++this.remembered % MAX_REMEMBERED === 0) this.documents.clear();
    if (!this.documents.has(document))
      this.documents.set(document, { prepared: prepareDocument(document), known: new Map() });
    const { prepared, known } = this.documents.get(document)!;
    return known.set(selector, usageIn(selector, prepared)).get(selector)!;
  }
}

/** The search for causes and the site ask about the same queries, so they share one memory. */
export const causeUsage = new CauseUsage();

/** Whether a query is small enough to look for its causes. */
export function isSmall({ selector, document }: Query): boolean {
  return selector.length <= MAX_SELECTOR && document.length <= MAX_DOCUMENT;
}

function usageIn(selector: string, document: PreparedDocument): Usage {
  const nodes = syntaxOf(selector);
  const [root] = nodes;
  if (root?.kind !== "query") return NONE;
  const around = surroundingsOf(selector, root, document);
  const ids: string[] = [];
  CAUSES.forEach((cause, id) => {
    if (nodes.some((node) => cause.isIn(node, around))) ids.push(id);
  });
  return { ids, isTelling: isTelling(around, root, document) };
}
