import { existsSync } from "node:fs";
import { readDocument } from "../../corpus/documents.ts";
import { InputError } from "../../core/errors.ts";
import { isJson } from "../../core/json/parse.ts";
import { runQueries } from "../../commands/pipeline.ts";
import { resultsChunks } from "../../results/write.ts";
import { type SettingFlags, settingsOf } from "../options.ts";
import { EXIT, print, printChunks, progress } from "../terminal.ts";
import { type Expected, unexpectedCounts } from "../views/expectation.ts";
import { queryView } from "../views/query.ts";
import { printRewrites } from "./query-rewrites.ts";

interface Flags extends SettingFlags {
  document?: string;
  selectorJson?: string;
  expect?: Expected;
  json?: boolean;
  rewrites?: boolean;
}

export async function query(
  first: string | undefined,
  second: string | undefined,
  flags: Flags,
): Promise<void> {
  const { selector, file = flags.document } = argumentsOf(first, second, flags);
  if (file === undefined && process.stdin.isTTY) {
    throw new InputError("query needs a document: name a JSON or YAML file, or pipe one to standard input");
  }
  const document = await readDocument(file ?? "-", progress.warn);
  const results = await runQueries(
    [{ id: "query", topic: "query", selector, document }],
    settingsOf(flags),
    false,
  );

  if (flags.json) await printChunks(resultsChunks(results));
  else print(queryView(results.queries[0]!, results.implementations));
  if (!flags.json && flags.rewrites) await printRewrites(results, settingsOf(flags));
  const complaints = flags.expect ? unexpectedCounts(results, flags.expect) : [];
  if (complaints.length === 0) return;
  process.exitCode = EXIT.finding;
  if (flags.json) complaints.forEach((line) => progress.warn(line));
  else print(["", ...complaints]);
}

function argumentsOf(
  first: string | undefined,
  second: string | undefined,
  { selectorJson: json, document }: Flags,
): { selector: string; file?: string } {
  if (document !== undefined && (json === undefined ? second : first) !== undefined)
    throw new InputError("give the document once: as an argument or with --document");
  if (first !== undefined && second?.startsWith("$") && !existsSync(second) && existsSync(first))
    throw new InputError("the selector comes first, and then the file");
  if (json === undefined) {
    if (first === undefined) throw new InputError("query needs a selector, such as '$..price'");
    return { selector: first, file: second };
  }
  if (second !== undefined)
    throw new InputError("give the selector once: as an argument or with --selector-json");
  const selector: unknown = isJson(json) ? JSON.parse(json) : undefined;
  if (typeof selector === "string") return { selector, file: first };
  throw new InputError("--selector-json needs a JSON string, such as '\"$.a\\n\"'");
}
