import type { ReadyAdapter } from "../adapter.ts";
import { expand, type Expanded } from "../placeholders.ts";
import { pathVariablesOf, readablePaths } from "../sandbox/adapter-paths.ts";
import { confine } from "../sandbox/confine.ts";
import { SCRATCH, viewOf } from "../sandbox/view.ts";
import { type Limits, memoryMb } from "./limits.ts";

/** How to start an adapter's process. */
export interface Launch extends Expanded {
  cwd: string;
  /** Where its $TMPDIR is: inside the sandbox, in a folder made for each process, or where ours is. */
  scratch: "sandbox" | "private" | "shared";
}

// Some libraries evaluate selectors as code, so no secret in our environment may reach them.
const PASSED_ON = ["PATH", "HOME", "TMPDIR", "JAVA_HOME"];
// A runtime needs room beside its heap.
const HEAP_SHARE = 0.7;

/** An adapter's command and environment, inside its sandbox if it has one. */
export function launchOf(adapter: ReadyAdapter, limits: Limits): Launch {
  const heapMb = Math.ceil(memoryMb(limits) * HEAP_SHARE);
  const { command, env: own } = expand(adapter, adapter.manifest.command, adapter.manifest.env, heapMb);
  const passed = PASSED_ON.flatMap((name) => (process.env[name] ? [[name, process.env[name]]] : []));
  const env = { ...Object.fromEntries(passed), ...pathVariablesOf(adapter), LANG: "C.UTF-8", ...own };
  const cwd = adapter.runFolder;
  const sandbox = adapter.confinement?.sandbox;
  if (!sandbox) return { command, cwd, env, scratch: adapter.manifest.sandbox ? "private" : "shared" };

  const view = viewOf(readablePaths(adapter, command[0]!));
  return {
    command: confine(sandbox, { command, cwd, view, scratchMb: memoryMb(limits) }),
    cwd,
    env: { ...env, HOME: SCRATCH, TMPDIR: SCRATCH },
    scratch: "sandbox",
  };
}
