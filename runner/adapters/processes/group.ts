import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { PassThrough, Readable, type Writable } from "node:stream";
import { onExit } from "signal-exit";
import { codeOf, messageOf } from "../../core/errors.ts";
import { descendantsOf, forgetTree, watchTree } from "./trees.ts";
import { startWatchdog } from "./watchdog.ts";

export interface GroupOptions {
  cwd?: string;
  /** The whole environment. Without it, ours. */
  env?: NodeJS.ProcessEnv;
  /** With "pipe", the caller must read both outputs, or the process may wait for it. */
  stdio: "pipe" | "ignore" | ["ignore", number, number];
  timeoutMs?: number;
  /** Whether the processor time of all that it starts counts as its own. */
  timesDescendants?: boolean;
  /** It is a sandbox, which reports a signal that killed its command as 128 plus the signal's number. */
  wrapped?: boolean;
}

/** A process and all that it starts. */
export interface ProcessGroup {
  pid: number | undefined;
  stdin: Writable;
  stdout: Readable;
  stderr: Readable;
  /** Settles once it has ended and its output has been read: how it failed, or undefined for exit code 0. */
  ended: Promise<string | undefined>;
  kill(): void;
}

// A descendant that left the group may hold the pipes open for ever.
const DRAIN_MS = 500;
const running = new Set<ProcessGroup>();
let guarded = false;

/**
 * Starts a command in a process group of its own. The group dies with its leader, and when we do.
 * It calls Node directly: execa would do little here, and loading it takes a tenth of a short command's time.
 */
export function startGroup(
  [program, ...args]: string[],
  { timeoutMs, timesDescendants = false, wrapped, ...options }: GroupOptions,
): ProcessGroup {
  if (!guarded) onExit(() => running.forEach((group) => group.kill()));
  guarded = true;
  startWatchdog();
  let child: ChildProcess;
  try {
    child = spawn(program!, args, { ...options, detached: true });
  } catch (error) {
    return unstarted(Promise.resolve(error));
  }
  const { pid } = child;
  if (pid === undefined) return unstarted(once(child, "error").then(([error]: unknown[]) => error));

  let timedOut = false;
  let timer =
    timeoutMs === undefined ? undefined : setTimeout(() => (timedOut = child.kill("SIGKILL")), timeoutMs);
  // A process that has ended breaks its pipes, and `ended` says why it did.
  for (const emitter of [child, ...child.stdio]) emitter?.on("error", () => {});
  const group: ProcessGroup = {
    pid,
    stdin: child.stdin!,
    stdout: child.stdout!,
    stderr: child.stderr!,
    ended: new Promise((resolve) => {
      child.once("close", (exitCode, signal) => {
        clearTimeout(timer);
        const killer = signal ?? (wrapped && signalOf(exitCode));
        if (timedOut) resolve(`did not finish in ${timeoutMs! / 60_000} minutes`);
        else if (killer) resolve(`was killed by ${killer}`);
        else resolve(exitCode === 0 ? undefined : `exited with code ${exitCode}`);
      });
    }),
    kill() {
      if (!running.delete(group)) return;
      for (const target of [-pid, ...descendantsOf(pid)]) signalKill(target);
      forgetTree(pid);
    },
  };
  running.add(group);
  watchTree(pid, timesDescendants);
  child.once("exit", () => {
    group.kill();
    clearTimeout(timer);
    timer = setTimeout(() => [child.stdout, child.stderr].forEach((stream) => stream?.destroy()), DRAIN_MS);
  });
  return group;
}

// Node throws some failures to start, such as a path through a file, and reports the others later.
function unstarted(failure: Promise<unknown>): ProcessGroup {
  return {
    pid: undefined,
    stdin: new PassThrough(),
    stdout: Readable.from([]),
    stderr: Readable.from([]),
    ended: failure.then((error) => `could not be started (${codeOf(error) ?? messageOf(error)})`),
    kill() {},
  };
}

function signalOf(exitCode: number | null): string | undefined {
  return Object.entries(constants.signals).find(([, number]) => exitCode === 128 + number)?.[0];
}

function signalKill(target: number): void {
  try {
    process.kill(target, "SIGKILL");
  } catch {
    // It has already gone.
  }
}
