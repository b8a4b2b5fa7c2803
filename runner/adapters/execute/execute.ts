import type { ReadyAdapter, Skip } from "../adapter.ts";
import { implementationOf } from "../implementation.ts";
import { startHint } from "../sandbox/policy.ts";
import { orderProfile, PROBES } from "../../results/compare/order-profile.ts";
import type { Variations } from "../../results/compare/unordered.ts";
import type { Query } from "../../corpus/query.ts";
import type { Outcome } from "../../core/formats/outcome.ts";
import type { Implementation } from "../../core/formats/results.ts";
import type { Progress } from "../../core/progress.ts";
import { StartError } from "./adapter-process.ts";
import type { Limits } from "./limits.ts";
import { Observations } from "./repeats.ts";
import { Scheduler } from "./scheduler.ts";

/** What one implementation answered. */
export interface Execution {
  implementation: Implementation;
  /** One for each query. */
  outcomes: Outcome[];
  deterministic: boolean;
  varying: Variations;
}

/** Sends more queries to one library, and gives an outcome for each. Their order is not checked by repeats. */
export type Send = (queries: readonly Query[]) => Promise<Outcome[]>;

export interface ExecuteOptions extends Limits {
  jobs: number;
  progress: Progress;
  /** Also ask the probes that make an order profile. */
  profile: boolean;
  /** Further work with one library once it has answered, while the others go on. It may add to `implementation`. */
  followUp?: (adapter: ReadyAdapter, execution: Execution, send: Send) => Promise<void>;
  /** Told of every query that an adapter has answered, repeats included. */
  onAnswers?: (adapter: ReadyAdapter, queries: readonly Query[]) => void;
}

const REPEATS = 2;
// A small hash map has the same order seven times in eight, so it takes many rounds to see it change.
const EXTRA = { rounds: 48, ms: 10_000 };

/** Puts every query to every adapter. One that cannot start is skipped. */
export async function execute(
  adapters: readonly ReadyAdapter[],
  queries: readonly Query[],
  options: ExecuteOptions,
): Promise<{ executions: Execution[]; skipped: Skip[] }> {
  const { jobs, progress } = options;
  let finished = 0;
  let answers = 0;
  const scheduler = new Scheduler(jobs, options, (adapter, requests) => {
    options.onAnswers?.(adapter, requests);
    answers += requests.length;
    progress.status(`${finished} of ${adapters.length} libraries done, ${answers} answers: ${adapter.id}`);
  });

  const withFollowUp = async (adapter: ReadyAdapter): Promise<Execution> => {
    const execution = await executeOne(adapter, queries, scheduler, options.profile);
    const send: Send = async (more) => (more.length > 0 ? (await scheduler.run(adapter, more)).answers : []);
    if (!execution.implementation.gaveUp) await options.followUp?.(adapter, execution, send);
    return execution;
  };

  const all = Promise.all(
    adapters.map(async (adapter): Promise<Execution | Skip> => {
      const result = await withFollowUp(adapter).catch((error: unknown) => {
        if (!(error instanceof StartError)) throw error;
        return { id: adapter.id, reason: `it could not start: ${error.message}`, hint: startHint(adapter) };
      });
      const state = "reason" in result ? "could not start" : result.implementation.version;
      if (options.profile) progress.step(`[${++finished}/${adapters.length}] ${adapter.id} ${state}`);
      else finished++;
      return result;
    }),
  );
  if (adapters.length * 2 <= jobs) for (const adapter of adapters) scheduler.prestart(adapter);
  const results = await all.finally(() => scheduler.close());
  return {
    executions: results.filter((result) => "outcomes" in result),
    skipped: results.filter((result) => "reason" in result),
  };
}

/** One adapter's outcomes, with the repeats that show whether its order varies. */
export async function executeOne(
  adapter: ReadyAdapter,
  queries: readonly Query[],
  scheduler: Pick<Scheduler, "run">,
  profile: boolean,
): Promise<Execution> {
  const asked = profile ? [...queries, ...PROBES] : queries;
  const { handshake, answers, gaveUp, busyMs } = await scheduler.run(adapter, asked);
  const seen = new Observations(asked, answers);

  const repeat = async (indices: number[], rounds: number): Promise<void> => {
    if (indices.length === 0 || gaveUp) return;
    const requests = Array.from({ length: rounds }, () => indices.map((index) => asked[index]!)).flat();
    const pass = await scheduler.run(adapter, requests).catch((error: unknown) => {
      if (!(error instanceof StartError)) throw error;
    });
    pass?.answers.forEach((answer, at) => seen.add(indices[at % indices.length]!, answer));
  };
  await repeat(seen.orderSensitive(), REPEATS);
  const deterministic = adapter.manifest.deterministic !== false && !seen.changed;
  if (!deterministic) {
    const mayVary = seen.mayVary();
    const affordable = Math.floor((EXTRA.ms / busyMs) * (asked.length / mayVary.length));
    await repeat(mayVary, Math.max(REPEATS, Math.min(EXTRA.rounds, affordable)));
  }

  const implementation = implementationOf(adapter, handshake);
  const { length } = queries;
  if (gaveUp) implementation.gaveUp = gaveUp;
  else if (profile) {
    const varies = (probe: number) => seen.varying.has(length + probe);
    implementation.orderProfile = orderProfile(seen.outcomes.slice(length), varies, deterministic);
  }
  return { implementation, outcomes: seen.outcomes.slice(0, length), deterministic, varying: seen.varying };
}
