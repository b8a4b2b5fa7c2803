import { type ProcessRow, processTable as table } from "./table.ts";
import { killOnDeath } from "./watchdog.ts";

interface Tree {
  pids: Set<number>;
  /** Whether the processor time of the root's descendants counts as its own. */
  timesDescendants: boolean;
  limit?: { kb: number; onPassed: () => void };
}

/** The watched trees, by their root's pid. */
const trees = new Map<number, Tree>();
/** Processes already placed in a tree or in none. Only new ones are looked up, which keeps a scan cheap. */
let seen = new Set<number>();
let timer: NodeJS.Timeout | undefined;
let guarded = "";

/** Keeps track of a process's descendants, including those that leave its group. They die if we do. */
export function watchTree(root: number, timesDescendants: boolean): void {
  trees.set(root, { pids: new Set([root]), timesDescendants });
  tellWatchdog();
  timer ??= setInterval(checkMemory, table.intervalMs).unref();
}

/** Calls back when the resident memory of the whole tree passes a limit. */
export function limitMemory(root: number, megabytes: number, onPassed: () => void): void {
  const tree = trees.get(root);
  if (tree) tree.limit = { kb: megabytes * 1024, onPassed };
}

/** The processor time that a tree has used, and how long its processes have waited for a core. */
export function timesOf(root: number): { cpuMs: number; waitedMs: number } {
  if (!trees.get(root)?.timesDescendants) return { cpuMs: table.cpuMs(root), waitedMs: table.waitedMs(root) };
  const pids = [root, ...descendantsOf(root)];
  return {
    cpuMs: sum(pids, (pid) => table.cpuMs(pid) + table.endedChildrenCpuMs(pid)),
    waitedMs: sum(pids, (pid) => table.waitedMs(pid)),
  };
}

/** The processes that a root has started, as of now. */
export function descendantsOf(root: number): number[] {
  scan();
  return [...(trees.get(root)?.pids ?? [])].filter((pid) => pid !== root);
}

/** Stops watching a tree that has been killed. */
export function forgetTree(root: number): void {
  trees.delete(root);
  tellWatchdog();
}

function checkMemory(): void {
  if (trees.size === 0) {
    clearInterval(timer);
    timer = undefined;
    seen.clear();
    return;
  }
  scan();
  for (const { pids, limit } of trees.values()) {
    if (limit && sum([...pids], (pid) => table.residentKb(pid)) > limit.kb) limit.onPassed();
  }
}

function scan(): void {
  const alive = new Set(table.pids());
  let rows = [...alive].flatMap((pid) => (seen.has(pid) ? [] : (table.row(pid) ?? [])));
  // Pids wrap round, so a child may be listed before its parent.
  for (let count = Infinity; rows.length < count; rows = rows.filter((row) => !place(row)))
    count = rows.length;
  seen = alive;
  for (const { pids } of trees.values()) for (const pid of pids) if (!alive.has(pid)) pids.delete(pid);
  tellWatchdog();
}

function place({ pid, parent, group }: ProcessRow): boolean {
  const [, tree] = [...trees].find(([root, { pids }]) => group === root || pids.has(parent)) ?? [];
  tree?.pids.add(pid);
  return tree !== undefined;
}

function tellWatchdog(): void {
  const targets = [...trees].flatMap(([root, { pids }]) => [-root, ...pids]);
  if (targets.join() === guarded) return;
  guarded = targets.join();
  killOnDeath(targets);
}

function sum(pids: number[], measure: (pid: number) => number): number {
  return pids.reduce((total, pid) => total + measure(pid), 0);
}
