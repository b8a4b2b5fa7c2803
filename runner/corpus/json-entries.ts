import { readJson } from "../core/files/read-json.ts";
import type { Source } from "../core/files/source.ts";
import { elementSpans, memberSpans, type Span } from "../core/json/spans.ts";
import { MAX_DEPTH } from "../core/json/value.ts";
import { type Entry, type EntryList, LIST_KEYS, NO_LIST, NOT_A_QUERY } from "./query.ts";

/** The entries of a query file written in JSON. */
export function jsonEntries(source: Source): EntryList {
  // A document lies three levels down.
  const root = readJson(source, MAX_DEPTH + 3) as Record<string, unknown> | null;
  const key = LIST_KEYS.find((name) => Array.isArray(root?.[name]));
  if (!key) throw source.error(0, NO_LIST);
  const items = root![key] as unknown[];
  const spans = elementSpans(source.text, distinctMembers(source, 0).get(key)!.start);
  return { key, entries: spans.map((span, index) => entry(source, span, items[index])) };
}

function entry(source: Source, { start }: Span, fields: unknown): Entry {
  if (source.text[start] !== "{") throw source.error(start, NOT_A_QUERY);
  const members = distinctMembers(source, start);
  return {
    names: [...members.keys()],
    fields,
    json(field) {
      const span = members.get(field);
      return span && source.text.slice(span.start, span.end);
    },
    offset: (field = "") => members.get(field)?.start ?? start,
  };
}

function distinctMembers(source: Source, start: number): Map<string, Span> {
  return memberSpans(source.text, start, (name, offset) => {
    throw source.error(offset, `"${name}" is given twice`);
  });
}
