import { forEachConcurrently } from "../../core/concurrency.ts";
import { codeOf, InputError } from "../../core/errors.ts";
import type { Progress } from "../../core/progress.ts";
import type { Adapter } from "../adapter.ts";
import { Requirements } from "../requirements.ts";
import { listReleases } from "./list.ts";
import { type Registry, registryOf } from "./registry.ts";

/** How an adapter's pin stands in its registry. */
export interface Pin {
  id: string;
  /** `unchecked`: the registry could not be asked, or does not list the pin. `no-registry`: there is none to ask. */
  state: "current" | "behind" | "withdrawn" | "unchecked" | "no-registry";
  pinned?: string;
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
    const own = releases.find(({ version }) => version === pinned);
    const versions = { pinned, latest: latest?.version };
    if (!own)
      return { state: "unchecked", ...versions, reason: "its registry does not list the pinned version" };
    if (own.withdrawn) return { state: "withdrawn", ...versions };
    return { state: releases.indexOf(own) < releases.indexOf(latest!) ? "behind" : "current", ...versions };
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
