import { once, setMaxListeners } from "node:events";
import type { ServerResponse } from "node:http";
import { updateOf } from "../../../reports/pages/playground-answers.ts";
import { arrivals } from "../../core/arrivals.ts";
import type { PlaygroundRequest } from "../../core/formats/playground.ts";
import { encodeResults } from "../../results/write.ts";
import { LiveQuery } from "../../results/compare/live-query.ts";
import type { SiteFolder } from "./site-folder.ts";
import type { Libraries } from "./warm-up.ts";

/** The least time between two lines. */
const PAUSE_MS = 80;

/** Asks every library, and writes a line with all the results so far whenever there are more. */
export async function streamAnswers(
  { selector, document, format }: PlaygroundRequest,
  { warm, skipped }: Libraries,
  site: SiteFolder,
  response: ServerResponse,
  signal: AbortSignal,
): Promise<void> {
  const query = { selector, document };
  const implementations = warm.map(({ implementation }) => implementation);
  const live = new LiveQuery(query, implementations, skipped);
  setMaxListeners(0, signal);
  const answers = warm.map((adapter) => adapter.send(query, signal));

  response.writeHead(200, { "Content-Type": "application/x-ndjson; charset=utf-8" });
  for await (const columns of arrivals(answers, PAUSE_MS)) {
    signal.throwIfAborted();
    for (const column of columns) live.add(column);
    const snapshot = live.snapshot();
    const line =
      format === "results" ? encodeResults(snapshot) : JSON.stringify(updateOf(snapshot, site.libraries()));
    if (live.isComplete) return void response.end(`${line}\n`);
    if (!response.write(`${line}\n`)) await once(response, "drain", { signal });
  }
}
