// The fixtures are as format 1 wrote them. If a test here fails, migrate on reading: never regenerate them.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packagePath } from "../../runner/core/package-root.ts";
import { workspace } from "../support/commands.ts";

const ID = "javascript-first-member";
const stored = (name) => packagePath("tests/fixtures/format-1", name);
const storedJson = (name) => JSON.parse(readFileSync(stored(name), "utf8"));
const FLAGS = ["--implementations", stored(ID), "--queries", stored("queries.yaml"), "--json"];

test("results and times open whole", async () => {
  const { run, read } = workspace();
  const { exitCode, stderr } = await run(["report", stored("results.json"), stored("speed.json")]);
  expect(exitCode, stderr).toBe(0);
  for (const name of ["results.json", "speed.json"]) {
    const { formatVersion, ...content } = storedJson(name);
    expect(formatVersion).toBe(1);
    expect(JSON.parse(read(`site/${name}`))).toMatchObject(content);
  }
});

test("a query file, a manifest and an adapter give the outcomes that they gave", async () => {
  const { stdout, stderr } = await workspace().run(["run", "--only", ID, ...FLAGS]);
  const essence = ({ id, title, note, tags, selector, document, results }) => {
    const { kind, values, message, rfc } = results[ID];
    return { id, title, note, tags, selector, document, kind, values, message, rfc };
  };
  expect(stdout, stderr).not.toBe("");
  expect(JSON.parse(stdout).queries.map(essence)).toEqual(storedJson("results.json").queries.map(essence));
});

test("a baseline still knows its failures", async () => {
  const { exitCode, stdout } = await workspace().run([
    "check",
    ID,
    "--baseline",
    stored("baseline.json"),
    ...FLAGS,
  ]);
  expect([exitCode, JSON.parse(stdout).knownFailures]).toEqual([0, 2]);
});
