import { isMap, isNode, isScalar, isSeq, type Node, parseAllDocuments } from "yaml";
import { elementSpans, memberSpans, type Span } from "../../../../runner/core/json/spans.ts";
import { normalizedSegment } from "../../../../runner/judge/normalized-path.ts";

/** A value in a document's text. */
interface Place {
  span: Span;
  /** By name or index. */
  children(): Iterable<readonly [string | number, Place]>;
}

const SEGMENT = /\[(?:\d+|'(?:[^'\\]|\\.)*')\]/gs;

/** Where the nodes with these normalized paths are written. One that YAML takes from elsewhere has no place. */
export function spansOf(paths: readonly string[], text: string, format: "json" | "yaml"): Span[] {
  if (paths.length === 0) return [];
  const root =
    format === "json"
      ? jsonPlace(text, { start: text.search(/\S/), end: text.trimEnd().length })
      : yamlPlace(
          parseAllDocuments(text, { uniqueKeys: false })
            .map(({ contents }) => contents)
            .find(isWritten)!,
        );
  const known = new Map<Place, Map<string, Place>>();
  const childOf = (parent: Place | undefined, segment: string) => {
    if (parent && !known.has(parent))
      known.set(
        parent,
        new Map([...parent.children()].map(([step, child]) => [normalizedSegment(step), child])),
      );
    return parent && known.get(parent)!.get(segment);
  };
  return paths.flatMap((path) => [...(path.match(SEGMENT) ?? [])].reduce(childOf, root)?.span ?? []);
}

function jsonPlace(text: string, span: Span): Place {
  const spans = (): Iterable<[string | number, Span]> =>
    text[span.start] === "{" ? memberSpans(text, span.start) : elementSpans(text, span.start).entries();
  return { span, children: () => [...spans()].map(([step, child]) => [step, jsonPlace(text, child)]) };
}

function yamlPlace(node: Node): Place {
  const [start, end] = node.range!;
  const entries = (): [string | number, unknown][] => {
    if (isSeq(node)) return [...node.items.entries()];
    if (!isMap(node)) return [];
    return node.items.flatMap(({ key, value }) =>
      isScalar(key) ? [[key.source ?? String(key.value), value]] : [],
    );
  };
  return {
    span: { start, end },
    children: () =>
      entries().flatMap(([step, child]) => (isWritten(child) ? [[step, yamlPlace(child)] as const] : [])),
  };
}

function isWritten<T>(node: T): node is T & Node {
  return isNode(node) && node.range![1] > node.range![0];
}
