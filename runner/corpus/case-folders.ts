import { existsSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { readText } from "../core/files/read-text.ts";
import type { Documents } from "./documents.ts";
import type { LoadedQuery } from "./query.ts";

/** Whether a folder is one query in json-path-comparison's layout: `<id>/selector`, `<id>/document.json`. */
export function isCaseFolder(folder: string): boolean {
  return (
    statSync(folder, { throwIfNoEntry: false })?.isDirectory() === true &&
    existsSync(join(folder, "selector"))
  );
}

/** The query in such a folder. */
export async function caseFolder(folder: string, documents: Documents): Promise<LoadedQuery> {
  const id = basename(folder);
  const documentFile = join(folder, "document.json");
  const query = {
    id,
    topic: id.split("_")[0]!,
    // That project reads the file in a shell, which drops the line breaks at its end.
    selector: readText(join(folder, "selector")).text.replace(/\n+$/, ""),
    document: existsSync(documentFile) ? await documents.read(documentFile) : (documents.default ?? "{}"),
  };
  return { query, place: () => folder, renamable: true };
}
