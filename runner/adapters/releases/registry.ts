import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Adapter } from "../adapter.ts";
import { RELEASES_SCRIPT } from "../builds/inputs.ts";
import type { Client } from "./client.ts";

/** One version in a registry. */
export interface Release {
  version: string;
  prerelease?: boolean;
  /** Yanked or retracted. */
  withdrawn?: boolean;
  /** What the client installs by default, where that need not be the highest version. */
  latest?: boolean;
}

/** Compared part by part. A number comes before a text, and a key before a longer one that starts with it. */
export type SortKey = (number | string)[];

/** What a kit's releases.mjs exports: how its ecosystem lists, orders and pins releases. */
export interface Registry {
  /** Every release of a package, in any order. */
  list(name: string, client: Client): Promise<Release[]>;
  sortKey(version: string): SortKey;
  /** The version that the adapter in this folder pins. */
  pinned(name: string, folder: string): string | undefined;
  /** Set-up variables that make the client refuse a release whose installation would run its code. */
  noScriptsEnv?: Record<string, string>;
}

/** The registry that an adapter's library comes from, if its kit knows one. */
export async function registryOf({ kitFolder, manifest }: Adapter): Promise<Registry | undefined> {
  const script = kitFolder && join(kitFolder, RELEASES_SCRIPT);
  if (!script || !existsSync(script) || !manifest.package || !manifest.setupVersion?.length) return undefined;
  return (await import(pathToFileURL(script).href)) as Registry;
}
