import { dirname, isAbsolute, join, parse } from "node:path";
import * as v from "valibot";
import { describeIssue, keysOf } from "../core/files/read-json.ts";
import type { Source } from "../core/files/source.ts";
import { NonEmpty } from "../core/formats/common.ts";
import { QueryEntry } from "../core/formats/query-file.ts";
import type { Answer, Expectation } from "../core/formats/results.ts";
import { InputError } from "../core/errors.ts";
import { elementTexts } from "../core/json/spans.ts";
import type { JsonText } from "../core/json/value.ts";
import type { Documents } from "./documents.ts";
import type { Entry, EntryList, LoadedQuery, NamedQuery } from "./query.ts";

const ComplianceCase = v.object({
  name: NonEmpty,
  selector: v.string(),
  tags: v.optional(v.array(v.string())),
});

/** The queries of a YAML or JSON file: ours, json-path-comparison's regression suite, or the compliance suite. */
export async function queriesOf(
  source: Source,
  { key, entries }: EntryList,
  documents: Documents,
  warn: (text: string) => void,
): Promise<LoadedQuery[]> {
  const isSuite = key === "tests" || entries.some(({ names }) => names.includes("consensus"));
  const fallback = documents.default ?? (isSuite ? "{}" : undefined);
  if (key === "queries") checkFieldNames(source, entries, warn);
  const loaded: LoadedQuery[] = [];
  for (const entry of entries) {
    const query =
      key === "tests"
        ? complianceQuery(source, entry, fallback!)
        : await ownQuery(source, entry, documents, fallback);
    loaded.push({ query, place: () => source.place(entry.offset("id")), renamable: isSuite });
  }
  return loaded;
}

function checkFieldNames(source: Source, entries: Entry[], warn: (text: string) => void): void {
  const seen = new Set([...Object.keys(QueryEntry.entries), "ordered"]);
  for (const entry of entries) {
    for (const name of entry.names) {
      if (seen.has(name) || name.endsWith("consensus")) continue;
      // Ignoring a misspelled document would run the query on --document in its place.
      if (/^doc/i.test(name) && !entry.names.some((other) => /^document(?:File)?$/.test(other))) {
        throw source.error(entry.offset(name), `unknown field "${name}". Write "document" or "documentFile"`);
      }
      warn(`${source.place(entry.offset(name))}: ignoring the unknown field "${name}"`);
      seen.add(name);
    }
  }
}

async function ownQuery(
  source: Source,
  entry: Entry,
  documents: Documents,
  fallback?: JsonText,
): Promise<NamedQuery> {
  const { id, selector, title, note, tags, documentFile } = check(QueryEntry, source, entry);
  const inline = entry.json("document");
  if (inline !== undefined && documentFile !== undefined) {
    throw source.error(entry.offset("documentFile"), 'give "document" or "documentFile", not both');
  }
  const document =
    documentFile === undefined
      ? (inline ?? fallback)
      : await readBeside(source, entry, documentFile, documents);
  if (document === undefined) {
    throw source.error(
      entry.offset(),
      '"document" is missing. Add it or "documentFile", or pass --document FILE',
    );
  }
  const expected = consensusOf(entry);
  return { id, topic: parse(source.name).name, selector, document, title, note, tags, expected };
}

async function readBeside(
  source: Source,
  entry: Entry,
  path: string,
  documents: Documents,
): Promise<JsonText> {
  try {
    return await documents.read(isAbsolute(path) ? path : join(dirname(source.name), path));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw source.error(entry.offset("documentFile"), `cannot use its documentFile: ${error.message}`);
  }
}

function consensusOf(entry: Entry): Expectation | undefined {
  const consensus = entry.json("consensus");
  if (consensus === undefined) return undefined;
  const ordered = (entry.fields as { ordered?: unknown }).ordered !== false;
  return { source: "json-path-comparison", answers: [answerOf(consensus)], ordered };
}

function complianceQuery(source: Source, entry: Entry, fallback: JsonText): NamedQuery {
  const { name, selector, tags } = check(ComplianceCase, source, entry);
  const results = entry.json("results");
  const texts = results?.startsWith("[") ? elementTexts(results) : [entry.json("result")];
  const stated = entry.json("invalid_selector") === "true" || texts[0] !== undefined;
  return {
    id: name,
    topic: name.includes(",") ? `cts: ${name.split(",")[0]}` : "cts",
    selector,
    document: entry.json("document") ?? fallback,
    tags,
    expected: stated ? { source: "cts", answers: texts.map(answerOf), ordered: true } : undefined,
  };
}

// Anything but a list, such as NOT_SUPPORTED, stands for a rejection.
function answerOf(text: JsonText | undefined): Answer {
  return text?.startsWith("[") ? { kind: "values", values: elementTexts(text) } : { kind: "error" };
}

function check<Schema extends v.GenericSchema>(
  schema: Schema,
  source: Source,
  entry: Entry,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, entry.fields, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw source.error(entry.offset(keysOf(issue)[0]?.toString()), describeIssue(issue));
}
