import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa, execaSync, type Options } from "execa";
import { packagePath } from "../../runner/core/package-root.ts";
import { folderWith } from "./query-files.ts";

/** The three libraries that need no build. */
export const BUNDLED = "javascript-jsonpath,javascript-jsonpath-plus,javascript-jsonpath-rfc9535";

/** Runs the built command line. It never rejects: tests look at the exit code. */
export function command(args: string[], options: Options = {}) {
  return execa(process.execPath, [packagePath("dist/cli.js"), ...args], { reject: false, ...options } as {
    reject: false;
  });
}

/** A folder with these files, and a way to run commands in it with a build cache of its own. */
export function workspace(files: Record<string, string | Buffer> = {}) {
  const folder = folderWith(files);
  const env = { JSONPATH_COMPARE_CACHE: join(folder, ".cache") };
  return {
    folder,
    path: (name: string) => join(folder, name),
    read: (name: string) => readFileSync(join(folder, name), "utf8"),
    run: (line: string | string[], options: Options = {}) =>
      command(typeof line === "string" ? line.split(" ") : line, {
        cwd: folder,
        ...options,
        env: { ...env, ...options.env },
      }),
  };
}

/** A JSON query file. Each query is named for its selector's place, and runs on `document`. */
export function queryFile(selectors: string[], document = '{"a":1}') {
  const entries = selectors.map(
    (selector, index) => `{"id":"q${index}","selector":${JSON.stringify(selector)},"document":${document}}`,
  );
  return `{"queries":[\n${entries.join(",\n")}\n]}`;
}

/**
 * The files of an adapter in adapters/ID, in the language "fake". `body` is a function's body that sees `selector`,
 * `document`, `id`, `count`, `fs` and `hang()`. It returns a reply, or nothing for the answer [1].
 */
export function fakeAdapter(id: string, body = "", manifest: object = {}, prelude = "") {
  const source = `
    import fs from "node:fs";
    import { spawn } from "node:child_process";
    import { createInterface } from "node:readline";
    const hang = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    const say = (text) => new Promise((resolve) => process.stdout.write(text, resolve));
    ${prelude}
    async function answer({ id, selector, document }, count) { ${body} }
    await say('{"protocol":1,"version":"1.0.0"}\\n');
    let count = 0;
    for await (const line of createInterface({ input: process.stdin })) {
      const request = JSON.parse(line);
      const reply = (await answer(request, count++)) ?? { kind: "values", values: [1] };
      await say((typeof reply === "string" ? reply : JSON.stringify({ id: request.id, ...reply })) + "\\n");
    }`;
  const fields = { name: id, language: "fake", command: [process.execPath, "adapter.mjs"], ...manifest };
  return { [`adapters/${id}/adapter.json`]: JSON.stringify(fields), [`adapters/${id}/adapter.mjs`]: source };
}

/** Whether a process is running. A zombie that nobody has reaped is not. */
export function isRunning(pid: number) {
  // Small Linux images have no `ps`, and macOS has no /proc.
  const state = existsSync("/proc/self/stat") ? stateFromProc(pid) : stateFromPs(pid);
  return state !== undefined && state !== "Z";
}

export function stateFromPs(pid: number) {
  const { stdout, exitCode } = execaSync("/bin/ps", ["-o", "stat=", "-p", String(pid)], { reject: false });
  if (exitCode === undefined) throw new Error("ps could not be run");
  return stdout.trim()[0];
}

function stateFromProc(pid: number) {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
    return stat[stat.lastIndexOf(")") + 2];
  } catch (error) {
    if (error.code !== "ENOENT" && error.code !== "ESRCH") throw error;
  }
}
