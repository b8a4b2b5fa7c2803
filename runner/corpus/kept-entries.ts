import { InputError } from "../core/errors.ts";
import { Source } from "../core/files/source.ts";
import type { JsonText } from "../core/json/value.ts";
import type { Entry, EntryList } from "./query.ts";

/** Gives what some work gave when it last had these inputs, or else does it. The first input names the work. */
export type Keep = <Result>(inputs: [string, ...unknown[]], work: () => Promise<Result>) => Promise<Result>;

/** An entry as plain data. The offset of the entry itself is under "". */
interface PlainEntry extends Pick<Entry, "names" | "fields"> {
  texts: Map<string, JsonText | undefined>;
  offsets: Map<string, number>;
}

interface PlainList extends Pick<EntryList, "key"> {
  text: string;
  entries: PlainEntry[];
}

/**
 * The entries of a YAML query file, which is parsed only if its text is new. Undefined for a file with a fault or a
 * warning: the caller must parse that one itself, so that the user is told in every run.
 */
export async function keptYamlEntries(
  file: Source,
  keep: Keep,
): Promise<(EntryList & { source: Source }) | undefined> {
  const list = await keep(["YAML query file", file.text], () => plainListOf(file));
  return (
    list && { key: list.key, source: new Source(file.name, list.text), entries: list.entries.map(entryOf) }
  );
}

async function plainListOf(file: Source): Promise<PlainList | undefined> {
  const { yamlEntries } = await import("./yaml-entries.ts");
  let hasWarning = false;
  try {
    const { key, source, entries } = yamlEntries(file, () => (hasWarning = true));
    const list = { key, text: source.text, entries: entries.map(plainEntryOf) };
    return hasWarning ? undefined : list;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

function plainEntryOf({ names, fields, json, offset }: Entry): PlainEntry {
  const others = names.filter((name) => !Object.hasOwn(fields as object, name));
  return {
    names,
    fields,
    texts: new Map(others.map((name) => [name, json(name)])),
    offsets: new Map(["", ...names].map((name) => [name, offset(name)])),
  };
}

function entryOf({ names, fields, texts, offsets }: PlainEntry): Entry {
  return {
    names,
    fields,
    json: (field) => texts.get(field),
    offset: (field = "") => offsets.get(field) ?? offsets.get("")!,
  };
}
