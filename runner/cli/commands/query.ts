import { readDocument } from "../../corpus/documents.ts";
import { InputError } from "../../core/errors.ts";
import { isJson } from "../../core/json/parse.ts";
import { runQueries } from "../../commands/pipeline.ts";
import { resultsChunks } from "../../results/write.ts";
import { type SettingFlags, settingsOf } from "../options.ts";
import { EXIT, print, printChunks, progress } from "../terminal.ts";
import { type Expected, unexpectedCounts } from "../views/expectation.ts";
import { queryView } from "../views/query.ts";

interface Flags extends SettingFlags {
  selectorJson?: string;
  expect?: Expected;
  json?: boolean;
}

export async function query(
  first: string | undefined,
  second: string | undefined,
  flags: Flags,
): Promise<void> {
  const { selector, file } = argumentsOf(first, second, flags.selectorJson);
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
  const complaints = flags.expect ? unexpectedCounts(results, flags.expect) : [];
  if (complaints.length === 0) return;
  process.exitCode = EXIT.finding;
  if (flags.json) complaints.forEach((line) => progress.warn(line));
  else print(["", ...complaints]);
}

function argumentsOf(
  first: string | undefined,
  second: string | undefined,
  json: string | undefined,
): { selector: string; file?: string } {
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
