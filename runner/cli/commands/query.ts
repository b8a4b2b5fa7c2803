import { runQueries } from "../../commands/pipeline.ts";
import { resultsChunks } from "../../results/write.ts";
import { type OneQueryFlags, readOneQuery } from "../one-query.ts";
import { type SettingFlags, settingsOf } from "../options.ts";
import { EXIT, print, printChunks, progress } from "../terminal.ts";
import { type Expected, unexpectedCounts } from "../views/expectation.ts";
import { queryView } from "../views/query.ts";
import { printRewrites } from "./query-rewrites.ts";

interface Flags extends SettingFlags, OneQueryFlags {
  expect?: Expected;
  json?: boolean;
  rewrites?: boolean;
}

export async function query(
  first: string | undefined,
  second: string | undefined,
  flags: Flags,
): Promise<void> {
  const results = await runQueries(
    [await readOneQuery("query", first, second, flags)],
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
