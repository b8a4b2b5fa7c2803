import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, sep } from "node:path";
import { expect, onTestFinished } from "vitest";
import { loadQueries } from "../../runner/corpus/load.ts";
import { InputError } from "../../runner/core/errors.ts";

type Files = Record<string, string | Buffer>;

/** Writes files to a folder that lasts for one test. Its name has a space, as users' folders do. */
export function folderWith(files: Files) {
  const folder = mkdtempSync(join(tmpdir(), "my queries "));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Loads `paths`, or else the first file. A file named default.json is passed as --document. */
export async function load(files: Files, paths = Object.keys(files).slice(0, 1)) {
  const folder = folderWith(files);
  const relative = (text: string) => text.replaceAll(folder + sep, "");
  const warnings: string[] = [];
  try {
    const queries = await loadQueries({
      paths: paths.map((path) => join(folder, path)),
      document: "default.json" in files ? join(folder, "default.json") : undefined,
      warn: (text) => warnings.push(relative(text)),
    });
    return { queries, warnings };
  } catch (error) {
    throw error instanceof InputError ? new InputError(relative(error.message)) : error;
  }
}

/** The message with which files are refused. */
export async function refusal(files: Files, paths?: string[]) {
  const outcome = await load(files, paths).catch((error: unknown) => error);
  expect(outcome).toBeInstanceOf(InputError);
  return (outcome as InputError).message;
}

/** A YAML file of one query, with its selector on line 3 and its document on line 4. */
export function yamlQuery(selector: string, document = "{}") {
  return `queries:\n  - id: a\n    selector: ${selector}\n    document: ${document}\n`;
}
