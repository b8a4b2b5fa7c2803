import type { Adapter, ReadyAdapter } from "../../adapters/adapter.ts";
import { execute, type Executed, type ExecuteOptions } from "../../adapters/execute/execute.ts";
import { prepareAdapters, statesOf } from "../../adapters/prepare.ts";
import { Requirements } from "../../adapters/requirements.ts";
import { isExposed } from "../../adapters/sandbox/policy.ts";
import { forEachConcurrently } from "../../core/concurrency.ts";
import type { Results } from "../../core/formats/results.ts";
import { SILENT } from "../../core/progress.ts";
import type { NamedQuery } from "../../corpus/query.ts";
import {
  adaptersToRun,
  askPrepared,
  compared,
  jobsOf,
  reportSkips,
  type Settings,
  toolsAmong,
} from "../pipeline.ts";

type QuerySettings = Settings & Pick<ExecuteOptions, "onExecuted">;

/**
 * Runs one query, and gives its results and the adapters that were ready for it. A library that needs no build is asked
 * at once, so `onExecuted` hears of the first answers before the other libraries have been looked at or built.
 */
export async function askOneQuery(
  query: NamedQuery,
  settings: QuerySettings,
): Promise<{ results: Results; ready: ReadyAdapter[] }> {
  const adapters = await adaptersToRun(settings);
  const requirements = new Requirements();
  const early = await askThoseReady(adapters, query, requirements, settings);
  const others = adapters.filter(({ id }) => !early.ready.some((one) => one.id === id));
  const { progress = SILENT } = settings;
  const { ready, skipped } = await prepareAdapters(
    others,
    jobsOf(settings),
    progress,
    settings,
    requirements,
  );
  reportSkips(skipped, early.ready.length + ready.length, settings);
  const prepared = { ready, skipped, tools: toolsAmong(adapters), earlier: early.runs };
  const outcomes = await askPrepared(prepared, [query], settings, false);
  return { results: compared([query], outcomes, settings), ready: [...early.ready, ...ready] };
}

async function askThoseReady(
  adapters: readonly Adapter[],
  query: NamedQuery,
  requirements: Requirements,
  settings: QuerySettings,
): Promise<{ ready: ReadyAdapter[]; runs: Executed[] }> {
  const [ready, runs]: [ReadyAdapter[], Executed[]] = [[], []];
  // Tools wait, since several of them may share one process.
  const libraries = adapters.filter(({ tool }) => !tool);
  const jobsEach = Math.max(1, Math.floor(jobsOf(settings) / libraries.length));
  await forEachConcurrently(libraries, jobsOf(settings), async (library) => {
    const state = (await statesOf([library], settings, requirements))[0]!;
    // A library that would run the selector as code, unconfined, waits until the user has been warned.
    if (state.state !== "ready" || isExposed(state.adapter, settings)) return;
    ready.push(state.adapter);
    const options = { ...settings, jobs: jobsEach, progress: SILENT, profile: false };
    runs.push(await execute([state.adapter], [query], options));
    settings.progress?.status(`${runs.length} of ${adapters.length} libraries done`);
  });
  return { ready, runs };
}
