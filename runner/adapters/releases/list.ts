import { InputError, messageOf } from "../../core/errors.ts";
import type { Adapter } from "../adapter.ts";
import { Requirements } from "../requirements.ts";
import { withClient } from "./client.ts";
import type { Registry, Release } from "./registry.ts";

/** A library's releases, oldest first. For a row that stays on a `series`, only those in it. */
export async function listReleases(
  adapter: Adapter,
  registry: Registry,
  requirements = new Requirements(),
): Promise<Release[]> {
  const { package: name, series } = adapter.manifest;
  const refuse = (cause: string) => new InputError(`the releases of ${name} could not be listed: ${cause}`);
  const found = await requirements.resolve(adapter);
  if ("reason" in found) throw refuse([`${found.reason}.`, found.hint].filter(Boolean).join(" "));
  const listed = await withClient(found, (client) => registry.list(name!, client)).catch((error: unknown) => {
    throw refuse(messageOf(error));
  });
  const releases = listed.filter(({ version }) => series === undefined || version.startsWith(`${series}.`));
  if (releases.length === 0) throw refuse(`its registry has none${series ? ` in the series ${series}` : ""}`);
  return releases.sort((a, b) => compareVersions(registry, a.version, b.version));
}

/** Below zero if `older` comes first in the ecosystem's order, and above zero if it comes last. */
export function compareVersions({ sortKey }: Registry, older: string, newer: string): number {
  const [a, b] = [sortKey(older), sortKey(newer)];
  const at = a.findIndex((part, index) => part !== b[index]);
  const [first, second] = [a[at], b[at]];
  if (first === undefined || second === undefined) return a.length - b.length;
  if (typeof first !== typeof second) return typeof first === "number" ? -1 : 1;
  return first < second ? -1 : 1;
}
