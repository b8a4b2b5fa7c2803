import { text } from "node:stream/consumers";
import type { Toolchain } from "../../core/formats/manifest.ts";
import { type GroupOptions, startGroup } from "../processes/group.ts";

/** Whether the system's tool is broken, or older than a toolchain's `replaces` allows. */
export async function isOutdated(
  { versionCommand, before }: NonNullable<Toolchain["replaces"]>,
  options: Omit<GroupOptions, "stdio">,
): Promise<boolean> {
  const { stdout, stderr, ended } = startGroup(versionCommand, { ...options, stdio: "pipe" });
  // Java 8 prints its version to standard error.
  const printed = await Promise.all([stdout, stderr].map((stream) => text(stream).catch(() => "")));
  if ((await ended) !== undefined) return true;
  const [version] = /\d+(?:\.\d+)*/.exec(printed.join("\n")) ?? [];
  return version !== undefined && version.localeCompare(before, "en", { numeric: true }) < 0;
}
