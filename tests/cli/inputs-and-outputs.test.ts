import { appendFileSync, existsSync, openSync, symlinkSync } from "node:fs";
import { spawnSync } from "node:child_process";
import { execa } from "execa";
import { expect, test } from "vitest";
import { packagePath } from "../../runner/core/package-root.ts";
import { fakeAdapter, queryFile, workspace } from "../support/commands.ts";

const FAKE = "--implementations adapters --only fake-a";
const space = (body = "") =>
  workspace({ ...fakeAdapter("fake-a", body), "q.json": queryFile(["$.a"], '{"a":2}'), "d.json": '{"a":7}' });

test("query takes its document from --document, or inline", async () => {
  const { run } = space();
  for (const document of ["--document d.json", '{"a":7}', '--document {"a":7}'])
    expect((await run(`query $.a ${document} ${FAKE}`)).stdout).toMatch(/^RFC 9535 +\[7\]/);
  expect((await run(`query $.a {"a":7,} ${FAKE}`)).stderr).toContain("the inline document:1:");
  expect((await run(`query $.a [id].json ${FAKE}`)).stderr).toContain("[id].json: no such file");
  expect((await run(`query $.a d.json --document d.json ${FAKE}`)).stderr).toContain(
    "give the document once",
  );
});

test("a lone surrogate in a message is written out, so that jq can read the JSON", async () => {
  const { run } = space('return { kind: "error", message: "[\\ud800-\\udbff] 🚲" }');
  const { queries } = JSON.parse((await run(`query $.a d.json --json ${FAKE}`)).stdout);
  expect(queries[0].results["fake-a"].message).toBe(String.raw`[\ud800-\udbff] 🚲`);
});

test("a run never overwrites its input, and a local adapter's bug report runs as printed", async () => {
  const { run, read, path, folder } = space();
  await run(`run --queries q.json ${FAKE}`);
  appendFileSync(path("site/regression_suite.yaml"), "# mine\n");
  symlinkSync(path("site/regression_suite.yaml"), path("link.yaml"));
  for (const line of [
    "run --queries site/regression_suite.yaml",
    "bench --queries link.yaml",
    "run --queries q.json --document site/results.json",
  ])
    expect(await run(`${line} ${FAKE}`)).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining("is an input"),
    });
  expect(read("site/regression_suite.yaml")).toMatch(/# mine\n$/);

  const [command] = read("site/libraries/fake-a.md").match(/^printf .*/m);
  const line = command.replace("jsonpath-compare", `"${process.execPath}" "${packagePath("dist/cli.js")}"`);
  expect((await execa("sh", ["-c", line], { cwd: folder })).stdout).toContain("fake-a 1.0.0");
});

test.each([
  `run --queries q.json ${FAKE} --out d.json/site`,
  `discover ${FAKE} --out d.json/found.yaml`,
  "check fake-a --implementations adapters --update --baseline d.json/base.json",
])("an output that cannot be written is refused before the run: %s", async (line) => {
  const { run, path } = space('fs.writeFileSync("asked", "")');
  expect(await run(line)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining("is a file, not a folder"),
  });
  expect(existsSync(path("adapters/fake-a/asked"))).toBe(false);
});

test.skipIf(!existsSync("/dev/full"))(
  "standard output on a full disk gives the cause and exit code 2",
  () => {
    const args = [packagePath("dist/cli.js"), ...`query $.a d.json --json ${FAKE}`.split(" ")];
    const { status, stderr } = spawnSync(process.execPath, args, {
      cwd: space().folder,
      stdio: ["ignore", openSync("/dev/full", "w"), "pipe"],
    });
    expect([status, String(stderr)]).toEqual([
      2,
      expect.stringMatching(/error: standard output: the disk is full\n$/),
    ]);
  },
);
