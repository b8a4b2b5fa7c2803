import { askOneQuery } from "../../commands/query/ask.ts";
import { KeptProcesses } from "../../commands/query/kept-processes.ts";
import { resultsChunks } from "../../results/write.ts";
import { readOneQuery } from "../one-query.ts";
import { settingsOf } from "../options.ts";
import { isWatched, print, printChunks, showForNow } from "../terminal.ts";
import { AnswersSoFar } from "../views/query-so-far.ts";
import { queryView } from "../views/query.ts";
import { checkCounts, type QueryFlags } from "./query-counts.ts";
import { mayNeedRewrite, printRewrites } from "./query-rewrites.ts";

export async function query(
  first: string | undefined,
  second: string | undefined,
  flags: QueryFlags,
): Promise<void> {
  const asked = await readOneQuery("query", first, second, flags);
  const settings = settingsOf(flags);
  const needsRewrite = !flags.json && flags.rewrites ? mayNeedRewrite(asked) : undefined;
  const [soFar, processes] = [new AnswersSoFar(), new KeptProcesses()];
  try {
    const { results, ready } = await askOneQuery(asked, {
      ...settings,
      onExecuted({ implementation, outcomes }, takeProcess) {
        if (isWatched && !flags.json) {
          soFar.add(implementation.id, outcomes[0]!);
          showForNow(soFar.lines());
        }
        const session = needsRewrite?.(outcomes[0]!) && takeProcess();
        if (session) processes.keep(session);
      },
    }).finally(() => showForNow([]));

    if (flags.json) await printChunks(resultsChunks(results));
    else print(queryView(results.queries[0]!, results.implementations));
    if (needsRewrite) await printRewrites(results, { ready, processes }, settings);
    checkCounts(results, flags);
  } finally {
    processes.close();
  }
}
