import type { Expectation } from "../core/formats/results.ts";
import type { JsonText } from "../core/json/value.ts";

/** A selector and the document to run it on. */
export interface Query {
  selector: string;
  document: JsonText;
}

/** A query with its id and labels. */
export interface NamedQuery extends Query {
  id: string;
  topic: string;
  title?: string;
  note?: string;
  tags?: string[];
  expected?: Expectation;
}

/** A query as a file gave it. */
export interface LoadedQuery {
  query: NamedQuery;
  place(): string;
  /** The user did not choose the id, so a clash is ours to resolve. */
  renamable: boolean;
}

/** One item of a file's list of queries, whether the file is YAML or JSON. */
export interface Entry {
  /** The names of all its fields, known or not. */
  names: string[];
  /** Its plain fields. Numbers may be rounded, so documents and answers come from `json`. */
  fields: unknown;
  json(field: string): JsonText | undefined;
  offset(field?: string): number;
}

/** The list in a query file: `queries` in ours and json-path-comparison's, `tests` in the compliance suite. */
export interface EntryList {
  key: (typeof LIST_KEYS)[number];
  entries: Entry[];
}

/** The top-level names under which a file may list its queries. */
export const LIST_KEYS = ["queries", "tests"] as const;
/** The fault of a file that has neither. */
export const NO_LIST = 'a query file needs a "queries" list at its top level';
/** The fault of an item in the list that has no fields. */
export const NOT_A_QUERY = "each query must have an id, a selector and a document";
