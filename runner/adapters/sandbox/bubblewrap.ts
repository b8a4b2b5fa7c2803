import { MEGABYTE } from "../../core/files/read-text.ts";
import type { ConfinedCommand, Sandbox } from "./sandbox.ts";
import { SCRATCH, USER_ID } from "./view.ts";

const NAMESPACES = ["user", "pid", "net", "ipc", "uts", "cgroup-try"].map((name) => `--unshare-${name}`);

/** Confines a command with bubblewrap. It stays in our process group, which has no terminal. */
export function bubblewrapCommand(
  { program, basic }: Sandbox,
  { command, cwd, view, scratchMb }: ConfinedCommand,
): string[] {
  const size = basic ? [] : ["--size", String(Math.ceil(scratchMb * MEGABYTE))];
  return [
    [program, ...NAMESPACES, "--die-with-parent"],
    ["--uid", USER_ID, "--gid", USER_ID, "--cap-drop", "ALL"],
    basic ? [] : ["--disable-userns"],
    ["--proc", "/proc", "--remount-ro", "/proc", "--dev", "/dev"],
    [SCRATCH, "/dev/shm"].flatMap((path) => [...size, "--tmpfs", path]),
    view.mounts.flatMap(({ source, path }) => ["--ro-bind", source, path]),
    view.links.flatMap(({ path, target }) => ["--symlink", target, path]),
    ["--remount-ro", "/dev", "--remount-ro", "/"],
    ["--chdir", cwd, "--", ...command],
  ].flat();
}
