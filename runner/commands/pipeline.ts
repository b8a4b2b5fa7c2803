import { availableParallelism } from "node:os";
import type { Adapter, Skip } from "../adapters/adapter.ts";
import { lastLinesOf } from "../adapters/builds/log.ts";
import { byId } from "../core/by-id.ts";
import { type Prepared, prepareAdapters } from "../adapters/prepare.ts";
import type { SandboxSettings } from "../adapters/sandbox/policy.ts";
import { select, type Selection } from "../adapters/select.ts";
import { Twins } from "../adapters/tools/twins.ts";
import { withoutLarge } from "../adapters/toolchains/large.ts";
import { type Column, compare } from "../results/compare/compare.ts";
import type { NamedQuery } from "../corpus/query.ts";
import { isEveryday } from "../results/everyday.ts";
import { librariesFirst } from "../results/tools.ts";
import { execute, type Executed, type ExecuteOptions } from "../adapters/execute/execute.ts";
import type { Limits } from "../adapters/execute/limits.ts";
import type { Results } from "../core/formats/results.ts";
import { InputError } from "../core/errors.ts";
import { requireSupportedPlatform } from "../core/platform.ts";
import { type Progress, SILENT } from "../core/progress.ts";

/** Which libraries to run, and within what limits. */
export interface Settings extends Selection, Limits, SandboxSettings {
  /** Adapter processes at a time. By default, one for each core. */
  jobs?: number;
  /** Fail if any adapter is skipped. */
  strict?: boolean;
  /** Install missing toolchains into the cache, through micromamba, mamba or conda. */
  install?: boolean;
  /** Also run the implementations over 200 MB that `only` does not name. */
  all?: boolean;
  /** Where everyday queries run, also test the features of the support table. */
  support?: boolean;
  /** Keep outcomes in the cache, and reuse those whose inputs have not changed. */
  reuse?: boolean;
  /** Ask every query again, whatever the cache holds. */
  fresh?: boolean;
  /** Retry failing queries in equivalent spellings, to find their causes. */
  respell?: boolean;
  progress?: Progress;
}

/** What `run` does beyond asking its queries. */
export const RUN_SETTINGS = { support: true, respell: true, reuse: true } satisfies Settings;

/** `strict` was set, and an adapter was skipped. */
export class SkipError extends Error {
  override readonly name = "SkipError";
}

/** What the libraries answered, before any comparing. */
export interface RunOutcomes extends Pick<Results, "skipped" | "support"> {
  columns: Column[];
}

/** The one way from queries to results: prepare, execute, compare. */
export async function runQueries(
  queries: readonly NamedQuery[],
  settings: Settings,
  profile = true,
): Promise<Results> {
  return compared(queries, await askLibraries(queries, settings, profile), settings);
}

/** The last step of `runQueries`. */
export function compared(
  queries: readonly NamedQuery[],
  { columns, skipped, support }: RunOutcomes,
  settings: Settings,
): Results {
  performance.mark("compare");
  settings.progress?.status("Comparing");
  const results = compare(queries, columns, skipped);
  return support ? { ...results, support } : results;
}

/** The first two steps of `runQueries`. */
export async function askLibraries(
  queries: readonly NamedQuery[],
  settings: Settings & Pick<ExecuteOptions, "crossCheck" | "onAnswers">,
  profile: boolean,
): Promise<RunOutcomes> {
  return askPrepared(await prepare(settings), queries, settings, profile);
}

/** The adapters of a run, after their builds. */
interface PreparedRun extends Prepared {
  /** The ids of the tools among them. */
  tools: ReadonlySet<string>;
  /** What other libraries of the run have already answered. */
  earlier?: readonly Executed[];
}

/** The second step of `runQueries`. */
export async function askPrepared(
  { ready, skipped, tools, earlier = [] }: PreparedRun,
  queries: readonly NamedQuery[],
  settings: Settings & Pick<ExecuteOptions, "crossCheck" | "onAnswers" | "onExecuted" | "through">,
  profile: boolean,
): Promise<RunOutcomes> {
  const { progress = SILENT } = settings;
  const probe =
    settings.support && queries.some(isEveryday)
      ? await (await import("./support-probe.ts")).SupportProbe.load()
      : undefined;
  const respeller = settings.respell ? new (await import("./respeller.ts")).Respeller(queries) : undefined;
  // The benchmark reads these marks.
  performance.mark("execute");
  const twins = new Twins(ready);
  const run = await execute(twins.asked, queries, {
    ...settings,
    jobs: jobsOf(settings),
    progress,
    profile,
    async followUp(adapter, execution, library) {
      await Promise.all([
        probe?.probe(adapter, execution.implementation, library),
        adapter.tool ? undefined : respeller?.retry(execution, library),
      ]);
    },
  });
  const executions = twins.executions([...earlier, run].flatMap((one) => one.executions));
  executions.sort((a, b) => librariesFirst(a.implementation, b.implementation));
  const unstarted = twins.skips([...earlier, run].flatMap((one) => one.skipped).sort(byId));
  reportSkips(unstarted, executions.length, settings);
  for (const { implementation } of executions) {
    if (implementation.gaveUp) progress.warn(`Gave up on ${implementation.id}: ${implementation.gaveUp}`);
  }
  if (run.reused > 0) {
    const cells =
      run.executions.filter(({ implementation }) => !implementation.recorded).length * queries.length;
    progress.warn(
      `Reused ${run.reused} of ${cells} outcomes from earlier runs. Add --fresh to run every query again.`,
    );
  }

  const columns = executions.map(({ implementation, outcomes, deterministic, varying }) => ({
    implementation,
    outcomes,
    varying: deterministic ? undefined : varying,
    respellings: respeller?.found.get(implementation.id),
  }));
  const skips = [...skipped, ...unstarted].map(({ id, reason, hint, failed }) => ({
    id,
    reason,
    hint,
    ...(tools.has(id) && { category: "tool" as const }),
    ...(failed && { failed }),
  }));
  const support = probe?.results(columns.map(({ implementation }) => implementation));
  return {
    columns,
    skipped: skips.sort(byId),
    support: support && { ...support, libraries: twins.record(support.libraries) },
  };
}

/** The selected adapters, built. It warns of skips, and fails if nothing is left. */
export async function prepare(settings: Settings): Promise<PreparedRun> {
  const adapters = await adaptersToRun(settings);
  const prepared = await prepareAdapters(adapters, jobsOf(settings), settings.progress ?? SILENT, settings);
  reportSkips(prepared.skipped, prepared.ready.length, settings);
  return { ...prepared, tools: toolsAmong(adapters) };
}

/** The ids of those adapters that are uses of tools. */
export function toolsAmong(adapters: readonly Adapter[]): Set<string> {
  return new Set(adapters.filter(({ tool }) => tool).map(({ id }) => id));
}

/** The selected adapters, less the large ones not asked for. Under `install`, their toolchains are fetched. */
export async function adaptersToRun(settings: Settings): Promise<Adapter[]> {
  requireSupportedPlatform();
  const { install, progress = SILENT } = settings;
  const { adapters: selected, named, notices } = select(settings);
  const adapters = withoutLarge(selected, { named, all: settings.all }, progress);
  for (const notice of notices) progress.warn(notice);
  if (install)
    await (await import("../adapters/toolchains/install.ts")).installToolchains(adapters, progress);
  return adapters;
}

export function jobsOf({ jobs }: Settings): number {
  return jobs ?? availableParallelism();
}

/** Warns of skips. Fails under `strict`, or if no adapter is left. */
export function reportSkips(
  skips: readonly Skip[],
  left: number,
  { progress = SILENT, strict }: Settings,
): void {
  const byCause = new Map<string, string[]>();
  for (const { id, reason, hint, log } of skips) {
    const cause = [reason.replace(/\.?$/, "."), hint, log && `Log: ${log}`].filter(Boolean).join(" ");
    byCause.set(cause, [...(byCause.get(cause) ?? []), id]);
  }
  for (const [cause, ids] of byCause) {
    progress.warn(`Skipped ${ids.join(", ")}: ${cause}`);
    const { log } = skips.find(({ id }) => id === ids[0])!;
    for (const line of log ? lastLinesOf(log) : []) progress.warn(`  ${line}`);
  }
  const reasons =
    progress === SILENT ? `: ${skips.map(({ id, reason }) => `${id}: ${reason}`).join("; ")}` : "";
  if (left === 0) throw new InputError(`no library could run${reasons}`);
  if (strict && skips.length > 0) {
    throw new SkipError(
      `--strict needs every library to run, and ${skips.map(({ id }) => id).join(", ")} could not run`,
    );
  }
}
