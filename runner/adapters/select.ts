import { InputError } from "../core/errors.ts";
import type { Adapter } from "./adapter.ts";
import { byId } from "../core/by-id.ts";
import { findAdapters } from "./find.ts";

export interface Selection {
  /** Folders to add to the bundled adapters: one adapter's, or a folder of them. */
  implementations?: string[];
  /** Ids, languages or `ID@VERSION`. With none, every adapter. */
  only?: string[];
}

/** The adapters that a selection names, sorted by id. */
export function selectAdapters({ implementations, only = [] }: Selection): Adapter[] {
  const adapters = findAdapters(implementations, only);
  if (only.length === 0) return adapters;
  const chosen = only.flatMap((name) => named(adapters, name));
  return [...new Map(chosen.map((adapter) => [adapter.id, adapter])).values()].sort(byId);
}

/** Refuses a language where one implementation is needed. */
export function requireId(name: string, implementations?: string[]): void {
  const adapters = selectAdapters({ implementations, only: [name] });
  if (adapters.some(({ id }) => id === name)) return;
  throw new InputError(`"${name}" is a language; name one of ${adapters.map(({ id }) => id).join(", ")}`);
}

function named(adapters: Adapter[], name: string): Adapter[] {
  const exact = adapters.filter(({ id }) => id === name);
  if (exact.length > 0) return exact;
  const ofLanguage = adapters.filter(
    ({ manifest }) => manifest.language.toLowerCase() === name.toLowerCase(),
  );
  if (ofLanguage.length > 0) return ofLanguage;
  const [, id = name, version] = /^(.+)@(.*)$/.exec(name) ?? [];
  const base = adapters.find((adapter) => adapter.id === id);
  if (base && version !== undefined) return [atVersion(base, version)];

  const similar = adapters.filter((adapter) => adapter.id.toLowerCase().includes(id.toLowerCase()));
  const advice =
    similar.length > 0 && similar.length <= 5
      ? `Did you mean ${similar.map((adapter) => adapter.id).join(" or ")}?`
      : "`jsonpath-compare list` shows them.";
  throw new InputError(`no implementation or language is called "${id}". ${advice}`);
}

function atVersion(base: Adapter, version: string): Adapter {
  const id = `${base.id}@${version}`;
  const { manifest } = base;
  if (!manifest.setupVersion || !manifest.package) {
    throw new InputError(
      `${id}: other versions can be built only for a library that comes from a package registry`,
    );
  }
  // A tag or a range would change its meaning behind the cached build.
  if (!/^\d[\w.+!-]*$/.test(version)) {
    throw new InputError(`${id}: "${version}" is not a version; give an exact one, such as 1.2.3`);
  }
  return { ...base, id, version, manifest: { ...manifest, setup: manifest.setupVersion, votes: false } };
}
