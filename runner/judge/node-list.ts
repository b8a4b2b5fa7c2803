import { type Json, type JsonText, stringifyJson } from "../core/json/value.ts";
import { type Context, isStructured, type Node } from "./evaluate/context.ts";
import { Unspecified, inexactNumber, LONE_SURROGATE, readingOf } from "./evaluate/unspecified.ts";
import { doubleOf, hasLoneSurrogate, interoperates, isNumber } from "./i-json.ts";
import { LimitReached } from "./limits.ts";
import { normalizedSegment } from "./normalized-path.ts";

/** A query's result as text. */
export interface WrittenNodes {
  values: JsonText[];
  paths: string[];
  /** Why the RFC does not determine these nodes or their values. */
  unspecified?: string;
  /** Whether a value holds a double beyond 2^53, which libraries print with more or fewer digits. */
  hasLargeDouble: boolean;
  /** Whether a node lies under a name that is not Unicode, which no Normalized Path can spell. */
  lacksNormalizedPath: boolean;
}

/** The values and Normalized Paths of the nodes that are there in the judge's own reading. */
export function writeNodes(nodes: Node[], context: Context): WrittenNodes {
  const writer = new Writer(context);
  const presence = nodes.find((node) => node.present !== true)?.present;
  writer.note(presence);
  const present = presence ? nodes.filter((node) => readingOf(node.present)) : nodes;
  const paths = present.map((node) => writer.counted(writer.path(node)));
  // Last first: a descent lists a value before those inside it, whose text it can then reuse.
  const values = present.toReversed().map((node) => writer.counted(writer.selected(node.value)));
  const { unspecified, hasLargeDouble, lacksNormalizedPath } = writer;
  return { values: values.reverse(), paths, unspecified, hasLargeDouble, lacksNormalizedPath };
}

class Writer {
  unspecified: string | undefined;
  hasLargeDouble = false;
  lacksNormalizedPath = false;
  private characters = 0;
  private readonly texts = new Map<Json, JsonText>();
  private readonly parentPaths = new Map<Node, string>();

  constructor(private readonly context: Context) {}

  counted(text: string): string {
    const limit = this.context.document.limits.characters;
    this.characters += text.length;
    if (this.characters > limit) throw new LimitReached("the values and paths have", limit, "characters");
    return text;
  }

  note(presence: unknown): void {
    if (presence instanceof Unspecified) this.unspecified ??= presence.reason;
  }

  path({ parent, step }: Node): string {
    if (!parent) return "$";
    if (typeof step === "string" && hasLoneSurrogate(step)) this.lacksNormalizedPath = true;
    let above = this.parentPaths.get(parent);
    if (above === undefined) this.parentPaths.set(parent, (above = this.path(parent)));
    return above + normalizedSegment(step);
  }

  selected(value: Json): JsonText {
    const text = this.text(value);
    if (isStructured(value)) this.texts.set(value, text);
    return text;
  }

  private text(value: Json): JsonText {
    if (!isStructured(value)) return this.scalar(value);
    const known = this.texts.get(value);
    if (known !== undefined) return known;
    const parts: string[] = [];
    if (Array.isArray(value)) {
      for (const element of value) parts.push(this.text(element));
      return `[${parts.join(",")}]`;
    }
    this.note(this.context.unlessDuplicates(value, true));
    for (const [name, member] of value) parts.push(`${this.scalar(name)}:${this.text(member)}`);
    return `{${parts.join(",")}}`;
  }

  private scalar(value: Json): JsonText {
    if (typeof value === "string" && hasLoneSurrogate(value)) this.unspecified ??= LONE_SURROGATE;
    if (isNumber(value)) {
      if (!interoperates(value)) this.unspecified ??= inexactNumber(value, "2.1");
      if (Math.abs(doubleOf(value)) >= 2 ** 53) this.hasLargeDouble = true;
    }
    return stringifyJson(value);
  }
}
