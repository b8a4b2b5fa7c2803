import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { onExit } from "signal-exit";
import type { Adapter } from "../adapter.ts";
import { inheritedEnv } from "../builds/commands.ts";
import { causeIn } from "../builds/log.ts";
import { expand } from "../placeholders.ts";
import { startGroup } from "../processes/group.ts";

const TIMEOUT_MS = 5 * 60_000;

/** What a kit's script has to ask its ecosystem's client with. */
export interface Client {
  /** An empty folder, in which commands run. */
  folder: string;
  /** Gives a command's standard output, or rejects with the cause of its failure. */
  run(command: string[], env?: Record<string, string>): Promise<string>;
}

/** Does work with the tools and variables that an adapter's build has, in a folder that is then removed. */
export async function withClient<T>(adapter: Adapter, work: (client: Client) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "jsonpath-compare-releases-"));
  const remove = () => rmSync(folder, { recursive: true, force: true, maxRetries: 2 });
  const unregister = onExit(remove);
  const setupEnv = expand({ ...adapter, runFolder: folder }, [], adapter.manifest.setupEnv).env;

  const run: Client["run"] = async (command, more) => {
    const env = { ...inheritedEnv(), ...setupEnv, ...more };
    const group = startGroup(command, { cwd: folder, env, stdio: "pipe", timeoutMs: TIMEOUT_MS });
    const read = (stream: NodeJS.ReadableStream) => text(stream).catch(() => "");
    group.stdin?.end();
    const [output, errors, failure] = await Promise.all([
      read(group.stdout),
      read(group.stderr),
      group.ended,
    ]);
    if (!failure) return output;
    const cause = causeIn(errors) ?? causeIn(output);
    throw new Error(`${command[0]} ${failure}${cause ? `: ${cause}` : ""}`);
  };
  try {
    return await work({ folder, run });
  } finally {
    unregister();
    remove();
  }
}
