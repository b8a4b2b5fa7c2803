import type { ReadyAdapter } from "../adapter.ts";
import { expand, type Expanded } from "../placeholders.ts";
import { type Limits, memoryMb } from "./limits.ts";

/** How to start an adapter's process. */
export interface Launch extends Expanded {
  cwd: string;
}

// Some libraries evaluate selectors as code, so no secret in our environment may reach them.
const PASSED_ON = ["PATH", "HOME", "TMPDIR", "JAVA_HOME"];
// A runtime needs room beside its heap.
const HEAP_SHARE = 0.7;

export function launchOf(adapter: ReadyAdapter, limits: Limits): Launch {
  const heapMb = Math.ceil(memoryMb(limits) * HEAP_SHARE);
  const { command, env } = expand(adapter, adapter.manifest.command, adapter.manifest.env, heapMb);
  const passed = PASSED_ON.flatMap((name) => (process.env[name] ? [[name, process.env[name]]] : []));
  return { command, cwd: adapter.runFolder, env: { ...Object.fromEntries(passed), LANG: "C.UTF-8", ...env } };
}
