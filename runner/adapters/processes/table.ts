import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync, readdirSync, readSync } from "node:fs";

/** One row of the system's process table. */
export interface ProcessRow {
  pid: number;
  parent: number;
  group: number;
}

/** Reads the process table: from /proc where there is one, else from `ps`. */
export interface ProcessTable {
  /** How often it can be read at little cost. */
  intervalMs: number;
  pids(): number[];
  row(pid: number): ProcessRow | undefined;
  residentKb(pid: number): number;
  /** The processor time that a process has used. */
  cpuMs(pid: number): number;
  /** That of its children which have ended; 0 where the system does not say. */
  endedChildrenCpuMs(pid: number): number;
  /** The longest time that one of its threads has waited for a core; 0 where the system does not say. */
  waitedMs(pid: number): number;
}

// /proc counts processor time in hundredths of a second.
const TICK_MS = 10;
const buffer = Buffer.allocUnsafe(16_384);

const procTable: ProcessTable = {
  intervalMs: 50,
  pids: () => readdirSync("/proc").map(Number).filter(Number.isInteger),
  row(pid) {
    const [, parent, group] = statFields(pid);
    return group ? { pid, parent: Number(parent), group: Number(group) } : undefined;
  },
  residentKb: (pid) => Number(/^VmRSS:\s*(\d+)/m.exec(read(`${pid}/status`))?.[1] ?? 0),
  cpuMs: (pid) => userAndSystemMs(pid, 11),
  endedChildrenCpuMs: (pid) => userAndSystemMs(pid, 13),
  waitedMs(pid) {
    try {
      const threads = readdirSync(`/proc/${pid}/task`).map((task) => read(`${pid}/task/${task}/schedstat`));
      return Math.max(0, ...threads.map((text) => Number(text.split(" ")[1] ?? 0) / 1e6));
    } catch {
      return 0;
    }
  },
};

export const processTable: ProcessTable = existsSync("/proc/self/stat") ? procTable : psTable();

function psTable(): ProcessTable {
  let rows = new Map<number, ProcessRow & { kb: number }>();
  return {
    intervalMs: 250,
    pids() {
      const fields = ps("-axo", "pid=,ppid=,pgid=,rss=")
        .split("\n")
        .map((line) => line.trim().split(/\s+/).map(Number));
      rows = new Map(
        fields.map(([pid = 0, parent = 0, group = 0, kb = 0]) => [pid, { pid, parent, group, kb }]),
      );
      return [...rows.keys()];
    },
    row: (pid) => rows.get(pid),
    residentKb: (pid) => rows.get(pid)?.kb ?? 0,
    cpuMs(pid) {
      const parts = ps("-o", "time=", "-p", String(pid)).split(":");
      return parts.reduce((seconds, part) => seconds * 60 + Number(part), 0) * 1000;
    },
    endedChildrenCpuMs: () => 0,
    waitedMs: () => 0,
  };
}

// It prints nothing for a process that has ended.
function ps(...args: string[]): string {
  const { stdout, error } = spawnSync("/bin/ps", args, { encoding: "utf8" });
  if (error) throw error;
  return stdout.trimEnd();
}

function userAndSystemMs(pid: number, field: number): number {
  const [user = 0, system = 0] = statFields(pid)
    .slice(field, field + 2)
    .map(Number);
  return (user + system) * TICK_MS;
}

// The fields after the program's name, which is in parentheses and may hold anything.
function statFields(pid: number): string[] {
  const stat = read(`${pid}/stat`);
  return stat.slice(stat.lastIndexOf(")") + 2).split(" ");
}

// This runs many times a second, and `readFileSync` would allocate 64 kB for each file, since /proc gives no sizes.
function read(path: string): string {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(`/proc/${path}`, "r");
    return buffer.toString("latin1", 0, readSync(descriptor, buffer));
  } catch {
    return "";
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
