import type { ReadyAdapter, Skip } from "../adapter.ts";
import type { Query } from "../../corpus/query.ts";
import { forEachConcurrently } from "../../core/concurrency.ts";
import type { Outcome } from "../../core/formats/outcome.ts";
import type { Progress } from "../../core/progress.ts";
import { AnswerLog, StaleLog } from "../reuse/answer-log.ts";
import { adapterKey } from "../reuse/key.ts";
import { trimKept } from "../reuse/kept-files.ts";
import { KnownHangs } from "../reuse/known-hangs.ts";
import { readStored } from "../reuse/store.ts";
import { includeHint } from "../builds/path-dependencies.ts";
import { startHint } from "../sandbox/policy.ts";
import { inToolsWriting } from "../tools/writing.ts";
import { StartError } from "./adapter-process.ts";
import { CrossCheck } from "./cross-check.ts";
import { executeOne, type Execution } from "./execute-one.ts";
import { FollowUp, type Send } from "./follow-up.ts";
import type { Limits } from "./limits.ts";
import { RunProgress } from "./run-progress.ts";
import { type AnswerListener, Scheduler } from "./scheduler.ts";
import type { Session } from "./session.ts";

export { executeOne, type Execution, type FollowUp, type Send };

/** What answers for one library. Its `key`, if it has one, changes whenever its answers could. */
type Answerer = Pick<Scheduler, "run"> & { key?: string };

export interface ExecuteOptions extends Limits {
  jobs: number;
  progress: Progress;
  /** Also ask the probes that make an order profile. */
  profile: boolean;
  /** The queries are the project's own, so a tool gets them in its writing. */
  bundledSelectors?: boolean;
  /** Keep outcomes in the cache, and use those that are there. */
  reuse?: boolean;
  /** With `reuse`: ask everything again, and keep the new outcomes. */
  fresh?: boolean;
  /** For two adapters: a long answer that both give to a large document is not repeated. */
  crossCheck?: boolean;
  /** Further work with one library once it has answered, while the others go on. It may add to `implementation`. */
  followUp?: (adapter: ReadyAdapter, execution: Execution, library: FollowUp) => Promise<void>;
  /** May put something between the run and one library: a replay of the record, or a recorder. */
  through?: (adapter: ReadyAdapter, library: Pick<Scheduler, "run">) => Answerer | undefined;
  /** Told of every query that an adapter has answered, repeats included. */
  onAnswers?: AnswerListener;
  /** Told of each library once it is done. Its process is then ended, unless this takes it. */
  onExecuted?: (execution: Execution, takeProcess: () => Session | undefined) => void;
}

/** What some libraries answered. `reused` counts the cells that were not asked again. */
export interface Executed {
  executions: Execution[];
  skipped: Skip[];
  reused: number;
}

// Enough that a core finds work while a library's next job is being prepared. More would only hold memory.
const LIBRARIES_A_CORE = 2;

/** Puts every query to every adapter. One that cannot start is skipped. */
export async function execute(
  adapters: readonly ReadyAdapter[],
  queries: readonly Query[],
  options: ExecuteOptions,
): Promise<Executed> {
  const { jobs, reuse, fresh = false } = options;
  const progress = new RunProgress(options.progress, adapters.length, queries.length, options.profile);
  const scheduler = new Scheduler(jobs, options, (adapter, requests, answers, place) => {
    options.onAnswers?.(adapter, requests, answers, place);
    progress.answered(adapter, place);
  });
  const results: (Execution | Skip)[] = [];
  const crossCheck = options.crossCheck && adapters.length === 2 ? new CrossCheck(queries) : undefined;
  const stored = new Map<string, Outcome>();
  const read = (name: string) => (fresh ? undefined : readStored(name, stored));
  const turns = adapters.map((adapter, index) => {
    const hangs = reuse && !adapter.isRecorded ? new KnownHangs(adapter, scheduler) : undefined;
    return { adapter, index, hangs };
  });
  let reused = 0;

  const all = forEachConcurrently(
    // A library that waits out many limits would otherwise keep one core busy when all the others are done.
    turns.sort((a, b) => (b.hangs?.count ?? 0) - (a.hangs?.count ?? 0)),
    jobs * LIBRARIES_A_CORE,
    async ({ adapter, index, hangs }) => {
      const key = hangs && adapterKey(adapter, options);
      const log = key === undefined ? undefined : new AnswerLog(key, hangs!, read);
      const result = await executeOrSkip(adapter, queries, log ?? hangs ?? scheduler, options, crossCheck);
      if ("outcomes" in result) options.onExecuted?.(result, () => scheduler.take(adapter));
      scheduler.release(adapter);
      results[index] = result;
      const state = "reason" in result ? "could not start" : result.implementation.version;
      progress.finished(adapter, adapter.isRecorded ? `${state} (recorded)` : state);
      hangs?.save();
      if (!log || "reason" in result) return;
      log.save();
      reused += log.firstReused!.slice(0, queries.length).filter(Boolean).length;
    },
  );
  if (!reuse && adapters.length * 2 <= jobs)
    for (const adapter of adapters) if (!adapter.isRecorded) scheduler.prestart(adapter);
  await all.finally(() => scheduler.close());
  if (reuse) trimKept();
  return {
    executions: results.filter((result) => "outcomes" in result),
    skipped: results.filter((result) => "reason" in result),
    reused,
  };
}

async function executeOrSkip(
  adapter: ReadyAdapter,
  queries: readonly Query[],
  scheduler: Answerer,
  options: ExecuteOptions,
  crossCheck?: CrossCheck,
): Promise<Execution | Skip> {
  try {
    // Follow-up queries are always the project's own.
    const between = options.through?.(adapter, inToolsWriting(scheduler));
    const writing = between ?? inToolsWriting(scheduler);
    const runner = between ?? (options.bundledSelectors ? writing : scheduler);
    const execution = await executeOne(adapter, queries, runner, options.profile, crossCheck);
    const library = new FollowUp(adapter, writing, (between ?? scheduler).key, options);
    if (!execution.implementation.gaveUp) await options.followUp?.(adapter, execution, library);
    return execution;
  } catch (error) {
    crossCheck?.withdraw();
    if (error instanceof StaleLog) return executeOrSkip(adapter, queries, scheduler, options);
    if (!(error instanceof StartError)) throw error;
    const hint = includeHint(adapter) ?? startHint(adapter);
    return { id: adapter.id, reason: `it could not start: ${error.message}`, hint, failed: true };
  }
}
