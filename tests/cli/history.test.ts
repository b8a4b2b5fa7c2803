import { existsSync, readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { packagePath } from "../../runner/core/package-root.ts";
import { queryFile } from "../support/commands.ts";
import { fakeRegistry, projectOn } from "../support/registry.ts";
import { isPossible } from "../support/sandbox.ts";

const DOCUMENT = '{"a":"x","b":[1,2]}';
const library = (answers) => `
  const answers = { "$.a": () => ["x"], "$.b[-1]": () => [2], "$.b[0]": () => [1], ${answers} };
  exports.query = (selector) => answers[selector]();`;
const READS_FILES = `"$.file": () => [require("fs").existsSync(${JSON.stringify(import.meta.filename)})]`;

// In the order of publishing, which is neither that of the numbers nor that of the texts.
const RELEASES = {
  "1.0.0": library(""),
  "1.10.0": library(`"$.b[0]": () => 1, "$.b.length()": () => [2], ${READS_FILES}`),
  "1.2.0": library('"$.b[-1]": () => []'),
  "1.9.0": null,
  "0.9.0": "exports.query = () => [];",
  "2.0.0-rc.1": library(""),
};

async function setUp() {
  const registry = await fakeRegistry(RELEASES, "1.10.0");
  const pins = { lib: ["1.2.0"], "lib-new": ["1.10.0"], "lib-held": ["0.9.0", { series: "0" }] };
  const queries = queryFile(["$.b[-1]", "$.b[0]", "$.b.length()"], DOCUMENT);
  const files = { "d.json": DOCUMENT, "q.json": queries, "notes.json": "{}" };
  return { registry, project: projectOn(registry.address, pins, files) };
}

test("a killed history resumes, and finds a fault that comes and goes", { timeout: 300_000 }, async () => {
  const { registry, project } = await setUp();
  const interrupted = project.ask("history lib $.b[-1] d.json");
  interrupted.stderr.on("data", (text) => /1\.0\.0 ran/.test(text) && interrupted.kill("SIGKILL"));
  expect((await interrupted).signal).toBe("SIGKILL");

  const { exitCode, stdout, stderr } = await project.ask("history lib $.b[-1] d.json");
  expect(exitCode).toBe(0);
  expect(stderr).toContain("[2/5] 1.0.0 reused");
  expect(stderr).toContain("[5/5] 1.10.0 ran");
  expect(stdout).toMatch(
    /^1\.0\.0 +pass +\[2\]\n1\.2\.0 +fail +\[\]\n1\.9\.0 +gap.*404.*\n1\.10\.0 +pass +\[2\]$/m,
  );
  expect(stdout).toContain("Broke from 1.0.0 to 1.2.0.\nFixed from 1.2.0 to 1.10.0; 1.9.0 did not run");
  expect(stdout).not.toContain("127.0.0.1");
  expect(registry.downloads).toContain("1.10.0");
  expect(existsSync(project.path("install-script-ran"))).toBe(false);
});

test.runIf(isPossible({ mechanism: "unshare" }))(
  "a release is confined though its manifest does not ask",
  async () => {
    const { project } = await setUp();
    const sees = async (flags) => {
      const { stdout } = await project.ask(`history lib $.file d.json --between 1.10.0.. --json${flags}`);
      return JSON.parse(stdout).releases.map(({ outcome }) => outcome.values[0]);
    };
    expect([await sees(""), await sees(" --no-sandbox")]).toEqual([[false], [true]]);
  },
);

test(
  "many queries: each release's changes are named, and a gap has no score",
  { timeout: 300_000 },
  async () => {
    const { project } = await setUp();
    const { stdout } = await project.ask("history lib --queries q.json --pre-releases --save saved.json");
    const history = JSON.parse(project.read("saved.json"));
    const schema = JSON.parse(readFileSync(packagePath("docs/schemas/history.json"), "utf8"));
    expect(new Ajv({ strict: false }).validate(schema, history)).toBe(true);
    expect(
      history.releases.map(({ version, state, scores }) => [version, state, scores?.valid.passed]),
    ).toEqual([
      ["0.9.0", "not-callable", undefined],
      ["1.0.0", "ran", 2],
      ["1.2.0", "ran", 1],
      ["1.9.0", "not-built", undefined],
      ["1.10.0", "ran", 2],
      ["2.0.0-rc.1", "ran", 2],
    ]);
    const effects = ({ queries }) => queries.map(({ effect, selector }) => `${effect} ${selector}`);
    expect(history.changes.map((change) => [change.after, change.gap, effects(change)])).toEqual([
      ["1.2.0", undefined, ["broke $.b[-1]"]],
      ["1.10.0", ["1.9.0"], ["reshaped $.b[0]", "accepts $.b.length()", "fixed $.b[-1]"]],
      ["2.0.0-rc.1", undefined, ["reshaped $.b[0]", "rejects $.b.length()"]],
    ]);
    expect(stdout).toContain("$.b[0]  [1] → 1 (a bare value)");
  },
);

test.each([
  ["history lib $.a d.json --between 0.9.0..0.9.0", "no release of lib could run"],
  [
    "history lib $.a d.json --between 1.1.0..",
    "has no release 1.1.0. It has 0.9.0, 1.0.0, 1.2.0, 1.9.0, 1.10.0",
  ],
  ["history lib --between 1.0.0", "must be OLD..NEW"],
  ["history lib@1.0.0 $.a d.json", "give the id without a version"],
  ["history csharp-json-net $.a d.json", "the dotnet kit cannot list releases"],
  ["history perl-json-path $.a d.json", "does not come from a package registry"],
  ["history lib $.a d.json --save notes.json", "notes.json: is not a saved history"],
])("%s is refused", async (line, message) => {
  const { project } = await setUp();
  const { exitCode, stderr } = await project.ask(line);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test("list --outdated names a stale pin, and neither a held one nor a pre-release", async () => {
  const { project } = await setUp();
  const { exitCode, stdout } = await project.ask("list --outdated --only fake");
  expect(stdout).toBe(
    "Id   Pinned  Latest\nlib  1.2.0   1.10.0\n\nOld on purpose: lib-held 0.9.0.\n1 of 3 checked pins is out of date.",
  );
  expect(exitCode).toBe(1);
});

test("an unreachable registry is an error, and no all-clear", async () => {
  const { registry, project } = await setUp();
  await registry.close();
  const history = await project.ask("history lib $.a d.json");
  expect([history.exitCode, history.stdout]).toEqual([2, ""]);
  expect(history.stderr).toMatch(/the releases of fake-path could not be listed: npm .*ECONNREFUSED/);
  const outdated = await project.ask("list --outdated --only lib-new");
  expect([outdated.exitCode, outdated.stdout]).toEqual([2, expect.stringContaining("Not checked: lib-new")]);
});
