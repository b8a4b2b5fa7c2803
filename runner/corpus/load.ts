import { readdirSync, statSync } from "node:fs";
import { extname, join, resolve } from "node:path";
import { fileError, readText } from "../core/files/read-text.ts";
import type { Source } from "../core/files/source.ts";
import { TextFile } from "../projects/files/text-file.ts";
import { InputError } from "../core/errors.ts";
import { isJson } from "../core/json/parse.ts";
import { packagePath } from "../core/package-root.ts";
import { caseFolder, isCaseFolder } from "./case-folders.ts";
import { Documents } from "./documents.ts";
import { isCode, isDataFile } from "../projects/find/file-types.ts";
import { isFound } from "../projects/find/found.ts";
import { foundQueries, notRun } from "./found-queries.ts";
import { jsonEntries } from "./json-entries.ts";
import { type Keep, keptYamlEntries } from "./kept-entries.ts";
import { queriesOf } from "./query-file.ts";
import type { LoadedQuery, NamedQuery } from "./query.ts";

const QUERY_FILE = /\.(?:ya?ml|json)$/i;

/** Where a run's queries come from. */
export interface QuerySources {
  /** Files and folders. With none, the bundled corpus. */
  paths: string[];
  /** Load the bundled corpus too, before `paths`. */
  withCorpus?: boolean;
  /** The document for lists of selectors, and for queries that name none. */
  document?: string;
  warn?: (text: string) => void;
  /** Receives the path of each query file and document, even if it then cannot be read. */
  inputs?: string[];
  /** Saves parsing a YAML query file that has not changed. */
  keep?: Keep;
}

interface Context {
  documents: Documents;
  warn: (text: string) => void;
  inputs: string[];
  keep?: Keep;
}

/** Reads and checks every query, in input order. Throws an InputError at the first fault. */
export async function loadQueries({
  paths,
  withCorpus,
  document,
  warn = () => {},
  inputs = [],
  keep,
}: QuerySources): Promise<NamedQuery[]> {
  if (document !== undefined && paths.length === 0) {
    throw new InputError("--document needs --queries FILE, with the selectors to run on it");
  }
  const context = { documents: new Documents(warn, (file) => inputs.push(file)), warn, inputs, keep };
  if (document !== undefined) context.documents.default = await context.documents.read(document);
  const loaded: LoadedQuery[][] = [];
  for (const path of paths.length > 0 && !withCorpus ? paths : [packagePath("queries"), ...paths]) {
    const queries = isFolder(path) ? await loadFolder(path, context) : await loadFile(path, context);
    if (queries.length === 0) throw new InputError(`${path}: holds no queries`);
    loaded.push(queries);
  }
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
  const isProject = context.documents.default !== undefined && !holdsQueryFiles(folder);
  const found = isProject ? await loadProject(folder, context) : [];
  return found.length > 0 ? found : loadQueryFolder(folder, context);
}

function holdsQueryFiles(folder: string): boolean {
  return readdirSync(folder).some((name) => {
    const path = join(folder, name);
    if (name.startsWith(".")) return false;
    try {
      return isCaseFolder(path) || (QUERY_FILE.test(name) && hasQueryList(readText(path)));
    } catch {
      return true;
    }
  });
}

async function loadProject(folder: string, { documents, warn, inputs }: Context): Promise<LoadedQuery[]> {
  const { searchPaths } = await import("../projects/find/search.ts");
  const { files, notChecked } = await searchPaths([folder]);
  if (files.length === 0) return [];
  for (const { file } of files) inputs.push(file.source.name);
  for (const { file, line, text, reason } of notChecked) warn(notRun(`${file}:${line}`, { text, reason }));
  return files.flatMap(({ file, selectors }) =>
    foundQueries(file.source, selectors, documents.default, warn),
  );
}

async function loadQueryFolder(folder: string, context: Context): Promise<LoadedQuery[]> {
  const loaded: LoadedQuery[][] = [];
  const refused = new Map<string, unknown>();
  for (const name of readdirSync(folder).sort()) {
    const path = join(folder, name);
    if (name.startsWith(".")) continue;
    try {
      if (isCaseFolder(path)) loaded.push([await caseFolder(path, context.documents)]);
      else if (QUERY_FILE.test(name)) loaded.push(await loadFile(path, context));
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

async function loadFile(path: string, context: Context): Promise<LoadedQuery[]> {
  context.inputs.push(path);
  const source = isCode(path) ? TextFile.read(path).source : readText(path);
  const format = isCode(path) || source.text.startsWith("#!") ? "code" : formatOf(source);
  const { documents, warn } = context;
  const search = async () =>
    (await import("../projects/find/in-file.ts")).selectorsInFile(source, true, warn);
  if (format === "list" && !isDataFile(source)) {
    const { selectorsInList } = await import("../projects/find/lists/selectors.ts");
    return foundQueries(source, selectorsInList(source, warn), documents.default, warn);
  }
  if (format === "code" || format === "list")
    return foundQueries(source, await search(), documents.default, warn);
  try {
    return await loadQueryFile(source, format, context);
  } catch (fault) {
    if (!(fault instanceof InputError) || hasQueryList(source)) throw fault;
    // A file in no format that we know is more likely a query file with a fault.
    const findings = await search().catch(() => []);
    if (!findings.some((finding) => isFound(finding) && finding.kind !== "other data")) throw fault;
    return foundQueries(source, findings, documents.default, warn);
  }
}

async function loadQueryFile(
  source: Source,
  format: "json" | "yaml",
  { documents, warn, keep }: Context,
): Promise<LoadedQuery[]> {
  if (format === "json") return queriesOf(source, jsonEntries(source), documents, warn);
  const kept = keep && (await keptYamlEntries(source, keep));
  const list = kept ?? (await import("./yaml-entries.ts")).yamlEntries(source, warn);
  return queriesOf(list.source, list, documents, warn);
}

// The name decides where it can. A pipe or an unusual name is told by its content.
function formatOf({ name, text }: Source): "json" | "yaml" | "list" {
  if (/\.ya?ml$/i.test(name)) return isJson(text) ? "json" : "yaml";
  if (/\.(?:json[lc5]?|ndjson)$/i.test(name) || /^\s*(?:\/\/.*\n\s*)*\{\s*"/.test(text)) return "json";
  return /^queries:/m.test(text) ? "yaml" : "list";
}

function hasQueryList({ text }: Source): boolean {
  return /(?:^|")(?:queries|tests)"?\s*:/m.test(text) && /\bselector"?\s*:/.test(text);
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
