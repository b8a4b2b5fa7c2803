import { parseJson } from "../core/json/parse.ts";
import type { Json, JsonObject, JsonText } from "../core/json/value.ts";
import { type Limits, limitsFor } from "./limits.ts";

/** A parsed document, which any number of judgements can share. */
export interface PreparedDocument {
  root: Json;
  /** For each object with duplicate names, the earlier values that each such name had. */
  shadowed: Map<JsonObject, Map<string, Json[]>>;
  limits: Limits;
}

/** Parses a document for the judge. Throws JsonSyntaxError if it is not JSON. */
export function prepareDocument(text: JsonText): PreparedDocument {
  const shadowed: PreparedDocument["shadowed"] = new Map();
  const root = parseJson(text, (object, name) => {
    if (!shadowed.has(object)) shadowed.set(object, new Map());
    const names = shadowed.get(object)!;
    if (!names.has(name)) names.set(name, []);
    names.get(name)!.push(object.get(name)!);
  });
  return { root, shadowed, limits: limitsFor(text.length) };
}
