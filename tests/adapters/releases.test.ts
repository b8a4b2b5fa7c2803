import { describe, expect, test } from "vitest";
import { inputsOf } from "../../runner/adapters/builds/inputs.ts";
import { compareVersions, listReleases } from "../../runner/adapters/releases/list.ts";
import { registryOf } from "../../runner/adapters/releases/registry.ts";
import { selectAdapters } from "../../runner/adapters/select.ts";
import { chooseReleases } from "../../runner/commands/history/choose.ts";
import { describeFull } from "../support/full.ts";

const adapterOf = (id) => selectAdapters({ only: [id] })[0];
const versionsOf = (releases) => releases.map(({ version }) => version).join(" ");

test.each([
  [
    "go-ajson",
    "v0.0.0-20180606110733-2e52cf6e6852 v0.1.0 v0.1.1-0.20200101000000-abc v0.9.0 v0.10.0 v2.0.0+incompatible",
  ],
  [
    "python-jsonpath-ng",
    "0.82 0.82.2 1.0.dev1 1.0a1.dev2 1.0a1 1.0b2 1.0rc1 1.0 1.0.post1.dev1 1.0.post1 1.0.1 1.9 1.10 1!0.1",
  ],
  [
    "rust-jsonpath-lib",
    "0.9.0 0.10.0 1.0.0-1 1.0.0-alpha 1.0.0-alpha.2 1.0.0-alpha.10 1.0.0-alpha.x 1.0.0-rc.1 1.0.0 1.0.1+a-b",
  ],
  [
    "java-jayway-json-path",
    "0.9.1 2-alpha-2 2.0-alpha-10 2.0.0-M1 2.0.0.RC1 2.0-SNAPSHOT 2.0.0.Final 2.0-sp1 2.0.android 2.0.1 2.9.0 2.10.0",
  ],
])("the releases of %s are in their ecosystem's order", async (id, ordered) => {
  const registry = await registryOf(adapterOf(id));
  const versions = ordered.split(" ").reverse();
  expect(versions.sort((a, b) => compareVersions(registry, a, b)).join(" ")).toBe(ordered);
});

test("a release is withdrawn when pip has yanked all of its files", async () => {
  const yanked = (file) =>
    `  Skipping link: yanked for reason: see https://a.test/issue-7: https://a.test/p/${file} (from https://a.test/)`;
  const log = [
    yanked("a_2b-1.1-py3-none-any.whl"),
    yanked("a-b-1.2.tar.gz"),
    "Available versions: 2.0rc1, 1.2",
  ];
  const { list } = await registryOf(adapterOf("python-jsonpath-ng"));
  expect(await list("a-b", { run: async () => log.join("\n") })).toEqual([
    { version: "2.0rc1", prerelease: true, withdrawn: false },
    { version: "1.2", prerelease: false, withdrawn: false },
    { version: "1.1", prerelease: false, withdrawn: true },
  ]);
});

test("every bundled pin can be read, and listing releases is no input of a build", async () => {
  for (const adapter of selectAdapters({})) {
    const registry = await registryOf(adapter);
    if (!registry) continue;
    expect(registry.pinned(adapter.manifest.package, adapter.folder), adapter.id).toMatch(/^v?\d/);
    expect([...inputsOf(adapter).files.keys()]).not.toContain("kit/releases.mjs");
  }
});

describe("choosing releases", () => {
  const listed = [
    { version: "v1.0" },
    { version: "v1.1", withdrawn: true },
    { version: "v2.0-rc", prerelease: true },
    { version: "v2.0" },
  ];
  const choose = (choice) => versionsOf(chooseReleases(listed, choice, { versionPrefix: "v" }));

  test.each([
    [{}, "v1.0 v2.0"],
    [{ withdrawn: true }, "v1.0 v1.1 v2.0"],
    [{ preReleases: true }, "v1.0 v2.0-rc v2.0"],
    [{ between: { first: "1.1" } }, "v1.1 v2.0"],
    [{ between: { last: "v1.0" } }, "v1.0"],
  ])("%j", (choice, chosen) => expect(choose(choice)).toBe(chosen));

  test("a range is given oldest first", () => {
    expect(() => choose({ between: { first: "2.0", last: "1.0" } })).toThrow("2.0 is newer than 1.0");
  });
});

describeFull("each ecosystem's client", () => {
  test.each([
    "javascript-jsonpath-plus",
    "python-jsonpath-ng",
    "rust-jsonpath-lib",
    "java-jayway-json-path",
    "go-ajson",
  ])("lists the pin of %s, after an older release", async (id) => {
    const adapter = adapterOf(id);
    const registry = await registryOf(adapter);
    const versions = (await listReleases(adapter, registry)).map(({ version }) => version);
    expect(versions.indexOf(registry.pinned(adapter.manifest.package, adapter.folder))).toBeGreaterThan(0);
  });
});
