import { EventEmitter, once, setMaxListeners } from "node:events";
import type { ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { liveAnswersHtml } from "../../../reports/pages/playground-answers.ts";
import type { PlaygroundRequest } from "../../core/formats/playground.ts";
import { encodeResults } from "../../results/write.ts";
import { LiveQuery, type Snapshot } from "../../results/compare/live-query.ts";
import type { SiteFolder } from "./site-folder.ts";
import type { Libraries } from "./warm-up.ts";

/** The least time between two lines, so that answers which come together are sent together. */
const PAUSE_MS = 80;
/** A line that was slow to make is followed by a pause this many times as long, to leave time for the rest. */
const PAUSE_FACTOR = 3;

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
  const arrivals = new EventEmitter();
  let hasNews = true;
  setMaxListeners(0, signal);
  const all = Promise.all(
    warm.map(async (adapter) => {
      live.add(await adapter.send(query, signal));
      hasNews = true;
      arrivals.emit("answer");
    }),
  );

  response.writeHead(200, { "Content-Type": "application/x-ndjson; charset=utf-8" });
  for (let pauseMs = PAUSE_MS; ;) {
    await Promise.race([all, sleep(pauseMs)]);
    if (!hasNews) await Promise.race([all, once(arrivals, "answer")]);
    signal.throwIfAborted();
    hasNews = false;
    const start = performance.now();
    const line = lineOf(live.snapshot(), format, site);
    pauseMs = Math.max(PAUSE_MS, PAUSE_FACTOR * (performance.now() - start));
    if (live.isComplete) return void response.end(line);
    if (!response.write(line)) await once(response, "drain", { signal });
  }
}

function lineOf(snapshot: Snapshot, format: PlaygroundRequest["format"], site: SiteFolder): string {
  if (format === "results") return `${encodeResults(snapshot)}\n`;
  const { pending, results } = snapshot;
  const { markup } = liveAnswersHtml(results, pending, (path) => site.has(path));
  return `${JSON.stringify({ pending, html: markup })}\n`;
}
