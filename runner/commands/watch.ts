import { once } from "node:events";
import { basename, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { FSWatcher } from "chokidar";
import type { Adapter } from "../adapters/adapter.ts";
import { messageOf } from "../core/errors.ts";
import type { Progress } from "../core/progress.ts";

const GENERATED = /^(?:\..*|node_modules|target|venv|__pycache__|.*~)$/;
/** An editor's save can be several events. */
const SETTLE_MS = 150;

/** Notices changes to a run's inputs, those made during the run too. */
export class InputWatcher {
  private readonly roots = new Set<string>();
  private changed: string | undefined;
  private wake = () => {};

  constructor(
    /** The folder that the run writes to. */
    private readonly out: string,
    private readonly progress: Progress,
  ) {}

  /** Watches these files and folders too. */
  async add(paths: readonly string[]): Promise<void> {
    const added = paths.map((path) => resolve(path)).filter((path) => !this.roots.has(path));
    if (added.length === 0) return;
    for (const path of added) this.roots.add(path);
    const ignored = (path: string) =>
      path === resolve(this.out) || (GENERATED.test(basename(path)) && !this.holdsRoot(path));
    // A watcher says only once that it is ready, so each call has its own.
    const watcher = new FSWatcher({ ignoreInitial: true, ignored });
    watcher.on("all", (_event, path) => {
      this.changed ??= path;
      this.wake();
    });
    watcher.on("error", (error) => this.progress.warn(`Cannot watch: ${messageOf(error)}`));
    await once(watcher.add(added), "ready").catch(() => {});
  }

  /** Waits for a change since the last call, and gives its path. */
  async next(): Promise<string> {
    if (this.changed === undefined) await new Promise<void>((wake) => (this.wake = wake));
    await sleep(SETTLE_MS);
    const path = this.changed!;
    this.changed = undefined;
    return path;
  }

  private holdsRoot(path: string): boolean {
    return [...this.roots].some((root) => `${root}/`.startsWith(`${path}/`));
  }
}

/** The files and folders that an adapter is made of. */
export function sourcesOfAdapter({ folder, kitFolder, manifest }: Adapter): string[] {
  const included = Object.values(manifest.include ?? {}).map((path) => resolve(folder, path));
  return [folder, ...(kitFolder ? [kitFolder] : []), ...included];
}
