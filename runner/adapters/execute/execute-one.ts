import type { ReadyAdapter } from "../adapter.ts";
import { implementationOf } from "../implementation.ts";
import { orderProfile, PROBES } from "../../results/compare/order-profile.ts";
import type { Variations } from "../../results/compare/unordered.ts";
import type { Query } from "../../corpus/query.ts";
import { NOT_RECORDED, type Outcome } from "../../core/formats/outcome.ts";
import type { Implementation } from "../../core/formats/results.ts";
import { StartError } from "./adapter-process.ts";
import type { CrossCheck } from "./cross-check.ts";
import { Observations } from "./repeats.ts";
import type { JobOptions, JobResult, Scheduler } from "./scheduler.ts";

/** What one implementation answered. */
export interface Execution {
  implementation: Implementation;
  /** One for each query. */
  outcomes: Outcome[];
  deterministic: boolean;
  varying: Variations;
}

// A small hash map has the same order seven times in eight, so it takes many rounds to see it change.
const EXTRA = { leastRounds: 2, rounds: 48, ms: 10_000 };

/** One adapter's outcomes, with the repeats that show whether its order varies. */
export async function executeOne(
  adapter: ReadyAdapter,
  queries: readonly Query[],
  scheduler: Pick<Scheduler, "run">,
  profile: boolean,
  crossCheck?: CrossCheck,
): Promise<Execution> {
  const asked = profile ? [...queries, ...PROBES] : queries;
  const { job, seen, deterministic } = await observe(adapter, asked, scheduler, { crossCheck });
  const { handshake, gaveUp } = job;

  const implementation = implementationOf(adapter, handshake);
  const { length } = queries;
  // A probe that the record lacks would pass for syntax that the library lacks.
  const lacksProbes = seen.outcomes.slice(length).includes(NOT_RECORDED);
  if (gaveUp) implementation.gaveUp = gaveUp;
  else if (profile && !lacksProbes) {
    const varies = (probe: number) => seen.varying.has(length + probe);
    implementation.orderProfile = orderProfile(seen.outcomes.slice(length), varies, deterministic);
  }
  return { implementation, outcomes: seen.outcomes.slice(0, length), deterministic, varying: seen.varying };
}

/** Asks each query, and repeats those whose answer may vary. `varies` says that the library's answers are known to. */
export async function observe(
  adapter: ReadyAdapter,
  asked: readonly Query[],
  scheduler: Pick<Scheduler, "run">,
  { crossCheck, varies }: { crossCheck?: CrossCheck; varies?: boolean },
): Promise<{ job: JobResult; seen: Observations; deterministic: boolean }> {
  const job = await scheduler.run(adapter, asked);
  const { answers, gaveUp, busyMs } = job;
  const seen = new Observations(asked, answers);

  const repeat = async (indices: number[], rounds: number, options?: JobOptions): Promise<void> => {
    if (indices.length === 0 || gaveUp) return;
    const requests = Array.from({ length: rounds }, () => indices.map((index) => asked[index]!)).flat();
    const pass = await scheduler.run(adapter, requests, options).catch((error: unknown) => {
      if (!(error instanceof StartError)) throw error;
    });
    pass?.answers.forEach((answer, at) => seen.add(indices[at % indices.length]!, answer));
  };
  // Some hash tables change their order with each use, and some with each process.
  const repeatTwice = async (indices: number[]): Promise<void> => {
    await repeat(indices, 1);
    await repeat(indices, 1, { apart: true });
  };
  const orderSensitive = seen.orderSensitive();
  const confirmed = (await crossCheck?.add(answers)) ?? new Set();
  await repeatTwice(orderSensitive.filter((index) => !confirmed.has(index)));
  const deterministic = adapter.manifest.deterministic !== false && !varies && !job.varies && !seen.changed;
  if (!deterministic) {
    await repeatTwice([...confirmed]);
    const mayVary = seen.mayVary();
    const affordable = Math.floor((EXTRA.ms / busyMs) * (asked.length / mayVary.length));
    const rounds = Math.max(EXTRA.leastRounds, Math.min(EXTRA.rounds, affordable));
    await repeat(mayVary, rounds);
    // Those rounds can miss a rare change, and luck would then be shown as the answer. One process may mostly give
    // 7.25 where another mostly gives 180, so these are made in another.
    await repeat(seen.mayStillChange(), 2 * rounds, { apart: true });
  }
  return { job, seen, deterministic };
}
