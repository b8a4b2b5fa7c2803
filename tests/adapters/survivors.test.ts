import { randomUUID } from "node:crypto";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { fakeAdapter, isRunning } from "../support/commands.ts";
import { isPossible, type Machine, MACHINES, machineWith, processesNamed } from "../support/sandbox.ts";

const SOON = { timeout: 30_000 };
const UNCONFINED: Machine = { mechanism: "none" };

for (const machine of [...MACHINES, UNCONFINED]) {
  const name = machine.user ? `under ${machine.mechanism}, as ${machine.user}` : "unconfined";
  test.skipIf(!isPossible(machine))(`kill -9 leaves no process and no scratch folder: ${name}`, async () => {
    const mark = randomUUID();
    // It starts a child in a session of its own, and another once it has its query. All end within a minute.
    const prelude = `
      const start = (role, detached) =>
        spawn(process.execPath, ["-e", "setTimeout(() => {}, 60000)", process.argv[2] + role], { detached, stdio: "ignore" });
      start("-detached", true);
      await new Promise((resolve) => setTimeout(resolve, 200));`;
    const body =
      'start("-asked", false); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60000);';
    const manifest = { sandbox: true, command: [process.execPath, "adapter.mjs", mark] };
    const space = machineWith(machine, fakeAdapter("fake-a", body, manifest, prelude));
    const runner = space.query("$", ["--timeout", "600", "--jobs", "1"]);
    await expect.poll(() => processesNamed(`${mark}-asked`), SOON).toHaveLength(1);
    expect(processesNamed(`${mark}-detached`)).toHaveLength(1);
    runner.kill("SIGKILL");
    await runner;
    await expect.poll(() => processesNamed(mark), SOON).toEqual([]);
    await expect.poll(() => readdirSync(space.path("tmp")), SOON).toEqual([".keep"]);
  });
}

test.each(["SIGKILL", "SIGINT"] as const)(
  "%s ends a build, and the next run does not wait",
  async (signal) => {
    const script = `if (process.env.NOTES) {
    require("fs").writeFileSync(process.env.NOTES, String(process.pid));
    setTimeout(() => {}, 60000);
  }`;
    const adapter = fakeAdapter("fake-a", "", { setup: [[process.execPath, "-e", script]] });
    const space = machineWith(UNCONFINED, { ...adapter, notes: "" });
    const runner = space.query("$", [], { NOTES: space.path("notes") });
    await expect.poll(() => space.read("notes"), SOON).not.toBe("");
    runner.kill(signal);
    await runner;
    await expect.poll(() => isRunning(Number(space.read("notes"))), SOON).toBe(false);
    const { stderr } = await space.query("$");
    expect(stderr).toContain("built fake-a");
    expect(stderr).not.toContain("waits for");
  },
);
