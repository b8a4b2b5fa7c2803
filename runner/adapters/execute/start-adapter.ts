import { type ProcessGroup, startGroup } from "../processes/group.ts";
import { withScratchFolder } from "../processes/scratch.ts";
import type { Launch } from "./launch.ts";

/** Starts one process of an adapter, with pipes. */
export function startAdapter({ command, cwd, env, scratch }: Launch): ProcessGroup {
  // An adapter that may be confined is timed alike whether it is or not.
  const options = { cwd, stdio: "pipe", timesDescendants: scratch !== "shared" } as const;
  if (scratch !== "private") return startGroup(command, { ...options, env, wrapped: scratch === "sandbox" });
  return withScratchFolder((TMPDIR) => startGroup(command, { ...options, env: { ...env, TMPDIR } }));
}
