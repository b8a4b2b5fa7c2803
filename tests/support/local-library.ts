import { readFileSync, writeFileSync } from "node:fs";
import { expect } from "vitest";
import { queryFile, type workspace } from "./commands.ts";

/** Runs `adapter new` in a workspace, replaces a piece of the file with the TODO, and gives ways to use the adapter. */
export async function newAdapter(space: ReturnType<typeof workspace>, args: string, [from, to], env = {}) {
  const created = await space.run(`adapter new ${args} --dir adapters --json`);
  expect(created.exitCode, created.stderr).toBe(0);
  const { id, todoFile } = JSON.parse(created.stdout);
  writeFileSync(
    space.path(todoFile),
    readFileSync(space.path(todoFile), "utf8").replace(from, () => to),
  );
  const run = (line: string) => space.run(`${line} --implementations adapters --json`, { env });
  return {
    id,
    async expectVerified() {
      const { exitCode, stdout, stderr } = await run(`adapter verify ${id} --strict`);
      expect(exitCode, stdout + stderr).toBe(0);
    },
    /** The library's version, and its outcome for each selector. */
    async ask(selectors: string[], document?: string, only = id) {
      writeFileSync(space.path("queries.json"), queryFile(selectors, document));
      const { exitCode, stdout, stderr } = await run(`run --queries queries.json --no-modes --only ${only}`);
      expect(exitCode, stderr).toBe(0);
      const { implementations, queries } = JSON.parse(stdout);
      return {
        version: implementations[0].version,
        outcomes: queries.map(({ results }) => results[only]),
        stdout,
      };
    },
  };
}
