import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import type { Socket } from "node:net";
import { tmpdir } from "node:os";
import { resolve } from "node:path";

// Each line lists all that is to be killed. The input ends when we do, however that happens.
const SCRIPT = `
while read -r line; do targets=$line; done
[ -z "$targets" ] || kill -s KILL -- $targets
for folder in "$1"*; do [ ! -e "$folder" ] || rm -rf -- "$folder" || { sleep 1; rm -rf -- "$folder"; }; done`;

let input: Socket | undefined;
let prefix: string | undefined;

/** Sets what is killed if we die without a chance to clean up: pids, and negated ids of process groups. */
export function killOnDeath(targets: readonly number[]): void {
  startWatchdog();
  input?.write(`${targets.join(" ")}\n`);
}

/** The start of the paths of temporary folders that are removed when we die. It is short, for sockets' sake. */
export function temporaryPrefix(): string {
  return (prefix ??= resolve(tmpdir(), `jpc-${randomBytes(5).toString("hex")}-`));
}

/** Starts the process that cleans up after us, unless it is running. Its own session spares it our signals. */
export function startWatchdog(): void {
  if (input) return;
  const child = spawn("/bin/sh", ["-c", SCRIPT, "jsonpath-compare-watchdog", temporaryPrefix()], {
    cwd: "/",
    env: { PATH: `/usr/bin:/bin:${process.env.PATH}` },
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  const forget = () => (input = undefined);
  child.on("error", forget).on("exit", forget).unref();
  input = (child.stdin as Socket | null)?.on("error", () => {}).unref();
}
