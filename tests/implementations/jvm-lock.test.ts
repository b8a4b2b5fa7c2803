import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { findAdapters } from "../../runner/adapters/find.ts";
import { packagePath } from "../../runner/core/package-root.ts";
import { describeFull } from "../support/full.ts";
import { folderWith } from "../support/query-files.ts";

const FETCH = packagePath("implementations/_kits/jvm/setup/Fetch.java");
const adapters = findAdapters().filter(({ manifest }) => manifest.kit === "jvm");

test.each(adapters)("$id has a lock for its dependencies.txt", ({ folder }) => {
  const lines = (file, pattern) => readFileSync(join(folder, file), "utf8").match(pattern);
  expect(lines("dependencies.lock", /(?<=^for ).*/gm)).toEqual(lines("dependencies.txt", /^\w\S+/gm));
});

describeFull("a JVM adapter's lock", () => {
  const LIBRARY = "org.slf4j:slf4j-nop:2.0.17";
  const API =
    "org.slf4j:slf4j-api:2.0.17 sha256:7b751d952061954d5abfed7181c1f645d336091b679891591d63329c622eb832";
  const NOP = `${LIBRARY} sha256:3716f83649ec66161a2edefd4f49df34d1dd1c51cdcf941996c6987260f0a829`;

  async function fetch(lock, ...args) {
    const cwd = folderWith({
      "dependencies.txt": LIBRARY,
      ...(lock && { "dependencies.lock": lock.join("\r\n") }),
    });
    const { exitCode, stderr } = await execa("java", ["-XX:TieredStopAtLevel=1", FETCH, ...args], {
      cwd,
      reject: false,
    });
    const jars = existsSync(join(cwd, "lib")) ? readdirSync(join(cwd, "lib")) : [];
    return { cwd, exitCode, stderr, jars };
  }

  test("--lock lists every jar with its checksum", async () => {
    const { cwd } = await fetch(undefined, "--lock");
    const lines = readFileSync(join(cwd, "dependencies.lock"), "utf8").trim().split("\n");
    expect(lines.slice(1)).toEqual([`for ${LIBRARY}`, API, NOP]);
  });

  test("only its jars are taken", async () => {
    const jars = ["org.slf4j.slf4j-nop-2.0.17.jar"];
    expect(await fetch([`for ${LIBRARY}`, NOP])).toMatchObject({ exitCode: 0, jars });
  });

  test.each([
    [[`for ${LIBRARY}`, NOP.replace(":37", ":00")], `${LIBRARY} has the checksum 3716`],
    [["for org.slf4j:slf4j-nop:2.0.16", NOP], "was written for another dependencies.txt"],
    [[`for ${LIBRARY}`, LIBRARY], "dependencies.lock:2: expected"],
  ])("one that does not fit fails the build (%#)", async (lock, message) => {
    expect(await fetch(lock)).toMatchObject({ exitCode: 1, stderr: expect.stringContaining(message) });
  });

  test.each([
    ["without one", undefined, []],
    ["for another version", ["stale"], ["--version", "2.0.17"]],
  ])("%s, Maven chooses the jars", async (_, lock, args) => {
    expect((await fetch(lock, ...args)).jars).toHaveLength(2);
  });
});
