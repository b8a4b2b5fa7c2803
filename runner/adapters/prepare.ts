import { counted } from "../core/counts.ts";
import { findBuild } from "./builds/cache.ts";
import { type BuildInputs, inputsOf } from "./builds/inputs.ts";
import { includeHint } from "./builds/path-dependencies.ts";
import { messageOf } from "../core/errors.ts";
import { forEachConcurrently } from "../core/concurrency.ts";
import type { Progress } from "../core/progress.ts";
import type { Adapter, ReadyAdapter, Skip } from "./adapter.ts";
import { byId } from "../core/by-id.ts";
import { plainId } from "./modes.ts";
import { Requirements } from "./requirements.ts";
import { confinementOf, refusalOf, type SandboxSettings, warnOfUnconfined } from "./sandbox/policy.ts";

export type AdapterState =
  | { state: "ready"; adapter: ReadyAdapter }
  | { state: "needs-build"; adapter: Adapter; inputs: BuildInputs }
  | { state: "unavailable"; adapter: Adapter; skip: Skip };

export interface Prepared {
  ready: ReadyAdapter[];
  skipped: Skip[];
}

/** Builds what needs building. An adapter that lacks a tool or fails to build is skipped, and the others go on. */
export async function prepareAdapters(
  adapters: Adapter[],
  jobs: number,
  progress: Progress,
  settings: SandboxSettings,
  requirements = new Requirements(),
): Promise<Prepared> {
  const prepared: Prepared = { ready: [], skipped: [] };
  // Builds of one kit share a folder, so they take turns.
  const queues = new Map<string, (AdapterState & { state: "needs-build" })[]>();
  // An adapter and its modes have one build, which the first of them makes.
  const sharers = new Map<string, Adapter[]>();
  for (const state of await statesOf(adapters, settings, requirements)) {
    if (state.state === "ready") prepared.ready.push(state.adapter);
    else if (state.state === "unavailable") prepared.skipped.push(state.skip);
    else if (sharers.has(plainId(state.adapter))) sharers.get(plainId(state.adapter))!.push(state.adapter);
    else {
      sharers.set(plainId(state.adapter), [state.adapter]);
      const name = state.adapter.manifest.kit ?? state.adapter.id;
      queues.set(name, [...(queues.get(name) ?? []), state]);
    }
  }

  const total = [...queues.values()].flat().length;
  const building = new Set<string>();
  let done = 0;
  const show = () => progress.status(`Building ${done + 1} of ${total}: ${[...building].join(", ")}`);
  if (total > 0) progress.step(`Building ${counted(total, "adapter")}. Later runs reuse the builds.`);
  await forEachConcurrently([...queues.values()], jobs, async (queue) => {
    const { build } = await import("./builds/build.ts");
    for (const { adapter, inputs } of queue) {
      building.add(adapter.id);
      show();
      const start = performance.now();
      const result = await build(adapter, inputs, progress);
      if ("reason" in result)
        result.hint ??= includeHint(adapter) ?? (await requirements.oldToolHint(adapter));
      const seconds = ((performance.now() - start) / 1000).toFixed(0);
      for (const sharer of sharers.get(plainId(adapter))!) {
        if ("reason" in result) prepared.skipped.push({ ...result, id: sharer.id, failed: true });
        else prepared.ready.push({ ...sharer, runFolder: result.runFolder });
      }
      building.delete(adapter.id);
      const verb = "reason" in result ? "could not build" : "built";
      progress.step(`[${++done}/${total}] ${verb} ${adapter.id} (${seconds} s)`);
      if (building.size > 0) show();
    }
  });
  warnOfUnconfined(prepared.ready.sort(byId), settings, progress);
  return { ready: prepared.ready, skipped: prepared.skipped.sort(byId) };
}

/** What each adapter needs before it can run. Nothing is built. */
export function statesOf(
  adapters: Adapter[],
  settings: SandboxSettings = {},
  requirements = new Requirements(),
): Promise<AdapterState[]> {
  return Promise.all(
    adapters.map(async (selected) => {
      const adapter = { ...selected, confinement: await confinementOf(selected, settings) };
      return stateOf(adapter, refusalOf(adapter, settings) ?? (await requirements.resolve(adapter)));
    }),
  );
}

function stateOf(selected: Adapter, adapter: Adapter | Skip): AdapterState {
  if ("reason" in adapter) return { state: "unavailable", adapter: selected, skip: adapter };
  if (!adapter.manifest.setup?.length) {
    return { state: "ready", adapter: { ...adapter, runFolder: adapter.folder } };
  }
  try {
    const inputs = inputsOf(adapter);
    const runFolder = findBuild(adapter, inputs.key);
    if (runFolder === undefined) return { state: "needs-build", adapter, inputs };
    return { state: "ready", adapter: { ...adapter, runFolder } };
  } catch (error) {
    return {
      state: "unavailable",
      adapter,
      skip: { id: adapter.id, reason: messageOf(error), failed: true },
    };
  }
}
