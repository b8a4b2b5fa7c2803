import { processTable as table } from "./table.ts";

interface Tree {
  pids: Set<number>;
  limit?: { kb: number; onPassed: () => void };
}

/** The watched trees, by their root's pid. */
const trees = new Map<number, Tree>();
/** Processes already placed in a tree or in none. Only new ones are looked up, which keeps a scan cheap. */
let seen = new Set<number>();
let timer: NodeJS.Timeout | undefined;

/** Keeps track of a process's descendants, including those that leave its group. */
export function watchTree(root: number): void {
  trees.set(root, { pids: new Set([root]) });
  timer ??= setInterval(scan, table.intervalMs).unref();
}

/** Calls back when the resident memory of the whole tree passes a limit. */
export function limitMemory(root: number, megabytes: number, onPassed: () => void): void {
  const tree = trees.get(root);
  if (tree) tree.limit = { kb: megabytes * 1024, onPassed };
}

export function pidsOf(root: number): number[] {
  return [...(trees.get(root)?.pids ?? [])].filter((pid) => pid !== root);
}

export function forgetTree(root: number): void {
  trees.delete(root);
}

function scan(): void {
  if (trees.size === 0) {
    clearInterval(timer);
    timer = undefined;
    seen.clear();
    return;
  }
  const alive = new Set(table.pids());
  for (const pid of alive) if (!seen.has(pid)) place(pid);
  seen = alive;
  for (const { pids, limit } of trees.values()) {
    let kb = 0;
    for (const pid of pids) {
      if (!alive.has(pid)) pids.delete(pid);
      else if (limit) kb += table.residentKb(pid);
    }
    if (limit && kb > limit.kb) limit.onPassed();
  }
}

function place(pid: number): void {
  const row = table.row(pid);
  if (!row) return;
  for (const [root, { pids }] of trees) if (row.group === root || pids.has(row.parent)) pids.add(pid);
}
