import * as v from "valibot";
import { described, NonEmpty } from "./common.ts";

export const QueryEntry = v.object({
  id: described("Unique among the queries of a run.", NonEmpty),
  selector: v.string(),
  document: v.optional(described("Any JSON value. Written as JSON, it keeps its text.", v.unknown())),
  documentFile: v.optional(described("A JSON file in place of `document`, relative to this file.", NonEmpty)),
  title: v.optional(v.string()),
  tags: v.optional(v.array(v.string())),
  note: v.optional(v.string()),
});

export const QueryFile = v.object({ queries: v.array(QueryEntry) });
