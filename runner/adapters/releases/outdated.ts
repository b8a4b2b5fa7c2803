import { forEachConcurrently } from "../../core/concurrency.ts";
import { codeOf, InputError } from "../../core/errors.ts";
import type { Progress } from "../../core/progress.ts";
import type { Adapter } from "../adapter.ts";
import { Requirements } from "../requirements.ts";
import { compareVersions, listReleases } from "./list.ts";
import { type Registry, registryOf } from "./registry.ts";

/** How an adapter's pin stands in its registry. */
export interface Pin {
  id: string;
  /** `held`: it is old on purpose. `unchecked`: its registry could not be asked. `no-registry`: there is none. */
  state: "current" | "held" | "behind" | "withdrawn" | "unchecked" | "no-registry";
  pinned?: string;
  /** For one that is held, the latest of its series. */
  latest?: string;
  series?: string;
  reason?: string;
}

/** Asks each adapter's registry for its latest release. Nothing is built. */
export async function checkPins(adapters: Adapter[], jobs: number, progress: Progress): Promise<Pin[]> {
  const requirements = new Requirements();
  const pins: Pin[] = [];
  await forEachConcurrently([...adapters.entries()], jobs, async ([index, adapter]) => {
    progress.status(`Checking ${index + 1} of ${adapters.length}: ${adapter.id}`);
    const { id, manifest } = adapter;
    const registry = await registryOf(adapter);
    const found = registry
      ? await checkPin(adapter, registry, requirements)
      : { state: "no-registry" as const };
    pins[index] = { id, ...found, series: manifest.series };
  });
  return pins;
}

async function checkPin(
  adapter: Adapter,
  registry: Registry,
  requirements: Requirements,
): Promise<Omit<Pin, "id">> {
  const pinned = adapter.version ?? pinOf(adapter, registry);
  if (pinned === undefined)
    return { state: "unchecked", reason: `it pins no release of ${adapter.manifest.package}` };
  try {
    const releases = await listReleases(adapter, registry, requirements);
    const offered = releases.filter(({ withdrawn }) => !withdrawn);
    const stable = offered.filter(({ prerelease }) => !prerelease);
    const latest = stable.find((release) => release.latest) ?? stable.at(-1) ?? offered.at(-1);
    // A pin need not be listed: it may be a commit, or newer than a mirror's list.
    const isWithdrawn = releases.some(({ version, withdrawn }) => version === pinned && withdrawn);
    const isBehind = latest !== undefined && compareVersions(registry, pinned, latest.version) < 0;
    const state = isWithdrawn
      ? "withdrawn"
      : adapter.manifest.series
        ? "held"
        : isBehind
          ? "behind"
          : "current";
    return { state, pinned, latest: latest?.version };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { state: "unchecked", pinned, reason: error.message };
  }
}

function pinOf({ manifest, folder }: Adapter, registry: Registry): string | undefined {
  try {
    return registry.pinned(manifest.package!, folder);
  } catch (error) {
    if (codeOf(error) === "ENOENT" || error instanceof SyntaxError) return undefined;
    throw error;
  }
}
