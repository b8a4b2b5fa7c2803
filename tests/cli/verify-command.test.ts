import { describe, expect, test } from "vitest";
import { packagePath } from "../../runner/core/package-root.ts";
import { BUNDLED, workspace } from "../support/commands.ts";

const fixture = (fault) => ["{node}", packagePath("tests/fixtures/verify/adapter.mjs"), fault];
const manifest = (fields) =>
  JSON.stringify({ name: "test", language: "test", command: fixture("none"), ...fields });

const ADAPTERS = {
  "sound/adapter.json": manifest(),
  "faulty/adapter.json": manifest({ command: fixture("no-timing") }),
  "toolless/adapter.json": manifest({ requires: [{ tool: "an-absent-tool" }] }),
  "unbuildable/adapter.json": manifest({ setup: [["{node}", "-e", "process.exit(1)"]] }),
};
const verify = (...args) => workspace(ADAPTERS).run(["adapter", "verify", "--implementations", ".", ...args]);

describe("adapter verify", () => {
  test("without ids, reports on all that are selected", async () => {
    const { stdout, stderr, exitCode } = await verify("--only", "test");
    expect(stdout).toMatch(/^FAIL {2}faulty 1.0.0\n {2}FAIL {2}timing: .*\npass {2}sound/);
    expect(stdout).toMatch(/FAIL {2}build: Its build failed.*Log: /);
    expect(stdout).toContain("1 passed, 2 failed, 1 skipped");
    expect(stderr).toContain("an-absent-tool is not installed");
    expect(exitCode).toBe(1);
  });

  test.each([
    [["sound", "toolless"], 0],
    [["sound", "toolless", "--strict"], 1],
    [["toolless"], 2],
    [["unknown"], 2],
  ])("%j exits with %i", async (args, code) => {
    expect((await verify(...args)).exitCode).toBe(code);
  });

  test("passes the adapters that need only Node", async () => {
    const ids = BUNDLED.split(",");
    const { stdout } = await verify(...ids, "--json");
    expect(JSON.parse(stdout)).toMatchObject({
      adapters: ids.map((id) => ({ id, passed: true })),
      skipped: [],
    });
  });
});
