import { canonical, canonicalText } from "../../core/json/canonical.ts";
import { parseJson } from "../../core/json/parse.ts";
import type { Json, JsonText } from "../../core/json/value.ts";

/**
 * Whether the document holds all these values at paths that differ only in their indices, such as
 * `$.items[0].name` and `$.items[1].name`. Arrays alone then decide their order.
 */
export function differOnlyInIndices(values: readonly JsonText[], document: JsonText): boolean {
  const wanted = new Set(values.map(canonicalText));
  const places: Json[][] = [[parseJson(document)]];
  for (let nodes = places.pop(); nodes; nodes = places.pop()) {
    if (nodes.length >= wanted.size && holdsAll(nodes, wanted)) return true;
    for (const place of placesBelow(nodes)) places.push(place);
  }
  return false;
}

function holdsAll(nodes: Json[], wanted: Set<JsonText>): boolean {
  const held = new Set(nodes.map(canonical));
  return [...wanted].every((value) => held.has(value));
}

// All the elements make one place, and the members make one for each name.
function placesBelow(nodes: Json[]): Json[][] {
  const members = new Map<string, Json[]>();
  for (const node of nodes) {
    if (!(node instanceof Map)) continue;
    for (const [name, member] of node) {
      if (!members.has(name)) members.set(name, []);
      members.get(name)!.push(member);
    }
  }
  const elements = nodes.flatMap((node) => (Array.isArray(node) ? node : []));
  return elements.length > 0 ? [elements, ...members.values()] : [...members.values()];
}
