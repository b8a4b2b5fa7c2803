import { readdirSync, statSync } from "node:fs";
import { extname, join, resolve } from "node:path";
import { fileError, readText } from "../core/files/read-text.ts";
import type { Source } from "../core/files/source.ts";
import { InputError } from "../core/errors.ts";
import { isJson } from "../core/json/parse.ts";
import { packagePath } from "../core/package-root.ts";
import { caseFolder, isCaseFolder } from "./case-folders.ts";
import { Documents } from "./documents.ts";
import { jsonEntries } from "./json-entries.ts";
import { queriesOf } from "./query-file.ts";
import type { LoadedQuery, NamedQuery } from "./query.ts";
import { selectorList } from "./selector-list.ts";

/** Where a run's queries come from. */
export interface QuerySources {
  /** Files and folders. With none, the bundled corpus. */
  paths: string[];
  /** Load the bundled corpus too, before `paths`. */
  withCorpus?: boolean;
  /** The document for lists of selectors, and for queries that name none. */
  document?: string;
  warn?: (text: string) => void;
  /** Receives the path of each query file and document that is read. */
  inputs?: string[];
}

interface Context {
  documents: Documents;
  warn: (text: string) => void;
  inputs: string[];
}

/** Reads and checks every query, in input order. Throws an InputError at the first fault. */
export async function loadQueries({
  paths,
  withCorpus,
  document,
  warn = () => {},
  inputs = [],
}: QuerySources): Promise<NamedQuery[]> {
  if (document !== undefined && paths.length === 0) {
    throw new InputError("--document needs --queries FILE, with the selectors to run on it");
  }
  const context = { documents: new Documents(warn), warn, inputs };
  if (document !== undefined) context.documents.default = await context.documents.read(document);
  const loaded: LoadedQuery[][] = [];
  for (const path of paths.length > 0 && !withCorpus ? paths : [packagePath("queries"), ...paths]) {
    const queries = isFolder(path) ? await loadFolder(path, context) : await loadFile(path, context);
    if (queries.length === 0) throw new InputError(`${path}: holds no queries`);
    loaded.push(queries);
  }
  for (const file of context.documents.files) inputs.push(file);
  return withDistinctIds(loaded.flat());
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw fileError(path, error);
  }
}

async function loadFolder(folder: string, context: Context): Promise<LoadedQuery[]> {
  if (isCaseFolder(folder)) return [await caseFolder(resolve(folder), context.documents)];
  const loaded: LoadedQuery[][] = [];
  const refused = new Map<string, unknown>();
  for (const name of readdirSync(folder).sort()) {
    const path = join(folder, name);
    if (name.startsWith(".")) continue;
    try {
      if (isCaseFolder(path)) loaded.push([await caseFolder(path, context.documents)]);
      else if (/\.(?:ya?ml|json)$/i.test(name)) loaded.push(await loadFile(path, context));
    } catch (error) {
      refused.set(path, error);
    }
  }
  // A JSON file beside the query files need not be one, if it is their document.
  const faults = [...refused].filter(([path]) => !context.documents.has(path));
  const [first] = [...faults.filter(([path]) => extname(path) !== ".json"), ...faults];
  if (first) throw first[1];
  return loaded.flat();
}

async function loadFile(path: string, { documents, warn, inputs }: Context): Promise<LoadedQuery[]> {
  inputs.push(path);
  const source = readText(path);
  const format = formatOf(source);
  if (format === "list") return selectorList(source, documents, warn);
  if (format === "json") return queriesOf(source, jsonEntries(source), documents, warn);
  const { yamlEntries } = await import("./yaml-entries.ts");
  const list = yamlEntries(source, warn);
  return queriesOf(list.source, list, documents, warn);
}

// The name decides where it can. A pipe or an unusual name is told by its content.
function formatOf({ name, text }: Source): "json" | "yaml" | "list" {
  if (/\.ya?ml$/i.test(name)) return isJson(text) ? "json" : "yaml";
  if (/\.(?:json[lc5]?|ndjson)$/i.test(name) || /^\s*(?:\/\/.*\n\s*)*\{\s*"/.test(text)) return "json";
  return /^queries:/m.test(text) ? "yaml" : "list";
}

function withDistinctIds(loaded: LoadedQuery[]): NamedQuery[] {
  const owners = new Map<string, LoadedQuery>();
  for (const item of loaded.filter(({ renamable }) => !renamable)) {
    const first = owners.get(item.query.id);
    if (first)
      throw new InputError(
        `${item.place()}: duplicate id "${item.query.id}", first used at ${first.place()}`,
      );
    owners.set(item.query.id, item);
  }
  const counts = new Map<string, number>();
  return loaded.map((item) => {
    if (!item.renamable) return item.query;
    let { id } = item.query;
    let count = counts.get(id) ?? 1;
    while (owners.has(id)) id = `${item.query.id} (${++count})`;
    counts.set(item.query.id, count);
    owners.set(id, item);
    return { ...item.query, id };
  });
}
