import type { JsonText } from "../../runner/core/json/value.ts";
import { visible, visibleJson } from "./visible.ts";

/** At most `limit` code units, ending in `…` if something was cut. It never splits a surrogate pair. */
export function shorten(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const splitsPair = text.codePointAt(limit - 2)! > 0xffff;
  return `${text.slice(0, limit - (splitsPair ? 2 : 1))}…`;
}

/** A node list on one line of about `limit` characters, saying how many nodes were left out. */
export function shortNodeList(values: readonly JsonText[], limit: number): string {
  return `[${visibleJson(shortList(values, limit))}]`;
}

/** Paths on one line of about `limit` characters, saying how many were left out. */
export function shortPaths(paths: readonly string[], limit: number): string {
  return visible(shortList(paths, limit));
}

function shortList(items: readonly string[], limit: number): string {
  let text = "";
  let shown = 0;
  for (const item of items) {
    if (shown > 0 && text.length + item.length > limit) break;
    text += (shown++ > 0 ? ", " : "") + shorten(item, limit);
  }
  return shown < items.length ? `${text}, … ${items.length - shown} more` : text;
}
