import { readdirSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fakeAdapter, queryFile, workspace } from "../support/commands.ts";

const SELECTORS = ["$.one", "$.loop1", "$.two", "$.loop2", "$.three"];

/**
 * A library that loops on two queries while the file `broken` exists, and on all while `dead` does.
 * It notes each query, and how many came before it.
 */
function looping(prelude = () => "") {
  const { path, read } = workspace({ broken: "" });
  const [asked, broken, dead] = ["asked", "broken", "dead"].map((name) => JSON.stringify(path(name)));
  const body = `
    fs.appendFileSync(${asked}, selector + " " + count + "\\n");
    if (selector.startsWith("$.loop") && fs.existsSync(${broken})) for (;;);
    if (fs.existsSync(${dead})) for (;;);
    return { kind: "values", values: [selector] };`;
  const space = workspace({
    "q.json": queryFile(SELECTORS),
    ...fakeAdapter("fake-a", body, {}, prelude(path)),
  });
  async function run() {
    writeFileSync(path("asked"), "");
    const line = "run --only fake --implementations adapters --queries q.json --json --fresh --jobs 2";
    const { stdout, stderr, exitCode } = await space.run(line);
    expect(exitCode, stderr).toBe(0);
    const cells = JSON.parse(stdout).queries.map(({ results }) => results["fake-a"]);
    const loops = read("asked").match(/^\$\.loop\d \d+$/gm);
    return {
      stdout,
      kinds: cells.map(({ kind }) => kind),
      inCompany: loops.filter((one) => !one.endsWith(" 0")),
      loops,
    };
  }
  return { run, path, cache: space.path(".cache/outcomes") };
}

test("a query that hung before is asked again, but only alone, and the results are the same", async () => {
  const { run } = looping();
  const [first, second] = [await run(), await run()];
  expect(first.kinds).toEqual(["values", "timeout", "values", "timeout", "values"]);
  expect(first.inCompany).not.toEqual([]);
  expect([second.inCompany, new Set(second.loops)]).toEqual([[], new Set(["$.loop1 0", "$.loop2 0"])]);
  expect(second.stdout).toBe(first.stdout);
});

test("one that no longer hangs gets its answer, and is then asked among the others", async () => {
  const { run, path } = looping();
  await run();
  rmSync(path("broken"));
  const [second, third] = [await run(), await run()];
  expect(second.kinds).toEqual(SELECTORS.map(() => "values"));
  expect([third.stdout, third.inCompany]).toEqual([second.stdout, ["$.loop1 1", "$.loop2 3"]]);
});

test("an adapter that cannot have two processes at once still answers", async () => {
  // A socket's file outlives a killed process, so the lock is whether something answers there.
  const { run } = looping(
    (path) => `
      const net = await import("node:net"), lock = ${JSON.stringify(path("lock"))};
      const isHeld = await new Promise((say) => net.connect(lock).on("connect", () => say(true)).on("error", () => say(false)));
      if (isHeld) process.exit(1);
      fs.rmSync(lock, { force: true });
      net.createServer().listen(lock).unref();`,
  );
  const [first, second] = [await run(), await run()];
  expect(second.stdout).toBe(first.stdout);
});

test("a library that now hangs on everything is given up on after the same queries as without the cache", async () => {
  const { run, path } = looping();
  await run();
  writeFileSync(path("dead"), "");
  expect((await run()).kinds).toEqual(["timeout", "timeout", "timeout", "not-run", "not-run"]);
});

test("a damaged list of hangs is ignored", async () => {
  const { run, cache } = looping();
  const first = await run();
  for (const name of readdirSync(cache)) truncateSync(`${cache}/${name}`, 70);
  const second = await run();
  expect([second.stdout, second.inCompany]).toEqual([first.stdout, first.inCompany]);
});
