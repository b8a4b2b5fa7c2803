import {
  isAlias,
  isMap,
  isPair,
  isScalar,
  isSeq,
  type Node,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";
import { MAX_FILE_BYTES } from "../core/files/read-text.ts";
import { isJson } from "../core/json/parse.ts";
import { type JsonText, MAX_DEPTH } from "../core/json/value.ts";
import { EMBEDDED_TAG, type YamlSource } from "./yaml-source.ts";

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
// What other languages print among JSON, and numbers that lack a comma between them.
const BROKEN_JSON = /^(?:NaN|-?Infinity|None|nil|undefined|-?[\d.]+(?:\s+-?[\d.]+)+)$/;

/** Turns the YAML nodes of one file into JSON text, refusing what JSON cannot hold or YAML may have misread. */
export class YamlValues {
  private readonly converted = new Map<Node, JsonText>();

  constructor(private readonly yaml: YamlSource) {}

  /** The node that an alias stands for, or the node itself. */
  resolve(node: unknown): unknown {
    if (!isAlias(node)) return node;
    return (
      node.resolve(this.yaml.document) ??
      this.fail(node, `YAML reads *${node.source} as an alias, and there is no such anchor. Put it in quotes`)
    );
  }

  json(value: unknown, depth = 0): JsonText {
    const node = this.resolve(value) as Node | null;
    if (node === null) return "null";
    let text = this.converted.get(node);
    if (text === undefined) {
      if (depth > MAX_DEPTH / 2) this.fail(node, "nesting is too deep for YAML, or an alias holds itself");
      text = this.convert(node, depth + 1);
      this.converted.set(node, text);
    }
    return text;
  }

  /** A member's name, as it is written. */
  name(map: Node, key: unknown): string {
    if (!isScalar(key)) return this.fail(map, "a member name must be a string");
    if (key.type === "PLAIN" && key.source === "<<") this.fail(key, "YAML merge keys are not supported");
    return typeof key.value === "string" ? (JSON.parse(this.scalar(key)) as string) : (key.source ?? "");
  }

  fail(node: Node, cause: string): never {
    throw this.yaml.source.error(node.range?.[0] ?? 0, cause);
  }

  private convert(node: Node, depth: number): JsonText {
    if (!isMap(node) && !isSeq(node)) return this.scalar(node as Scalar);
    const written = this.yaml.source.text.slice(node.range![0], node.range![1]);
    if (node.flow && isJson(written)) return written;
    if (node.flow) this.checkBareWords(node);
    const parts = isSeq(node)
      ? node.items.map((item) => this.json(item, depth))
      : node.items.map(
          (pair) => `${JSON.stringify(this.name(node, pair.key))}:${this.member(node, pair.value, depth)}`,
        );
    if (parts.reduce((size, part) => size + part.length, 0) > MAX_FILE_BYTES) {
      this.fail(node, "aliases make this document larger than the limit");
    }
    return isSeq(node) ? `[${parts.join(",")}]` : `{${parts.join(",")}}`;
  }

  private member(map: Node, value: unknown, depth: number): JsonText {
    if (value === null) this.fail(map, "a member has no value. YAML needs a space after the colon");
    return this.json(value, depth);
  }

  private checkBareWords(node: YAMLMap | YAMLSeq): void {
    for (const item of node.items) {
      const value: unknown = isPair(item) ? item.value : item;
      if (!isScalar(value) || value.type !== "PLAIN" || !BROKEN_JSON.test(value.source ?? "")) continue;
      this.fail(value, `this is not JSON, and YAML would read it as the string "${value.source}"`);
    }
  }

  private scalar(node: Scalar): JsonText {
    const { value, source = "" } = node;
    if (node.tag === EMBEDDED_TAG) {
      return (
        this.yaml.embedded[Number(value)] ??
        this.fail(node, "more text follows this JSON document. Put several values in an array")
      );
    }
    if (typeof value === "number") {
      return JSON_NUMBER.test(source)
        ? source
        : this.fail(node, `${source} is not a JSON number. Quote or respell it`);
    }
    if (typeof value === "object" && value !== null) this.fail(node, "JSON cannot hold this YAML value");
    if (node.type === "PLAIN" && /(?:^|\s)\/[/*]/.test(source)) {
      this.fail(
        node,
        "this looks like a comment, which JSON does not allow. Remove it, or put the text in quotes",
      );
    }
    if (node.type === "PLAIN" && /^[“‘]/.test(source)) this.fail(node, "strings need straight quotes");
    return JSON.stringify(value);
  }
}
