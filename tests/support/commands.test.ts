import { existsSync } from "node:fs";
import { execa } from "execa";
import { expect, test } from "vitest";
import { isRunning, stateFromPs } from "./commands.ts";

test("isRunning tells a live process from one that has ended", async () => {
  expect(isRunning(process.pid)).toBe(true);
  const child = execa(process.execPath, ["-e", ""]);
  await child;
  expect(isRunning(child.pid)).toBe(false);
});

test.skipIf(!existsSync("/bin/ps"))("so does ps, which is used where there is no /proc", async () => {
  expect(stateFromPs(process.pid)).toMatch(/^[RSDIU]$/);
  const child = execa(process.execPath, ["-e", ""]);
  await child;
  expect(stateFromPs(child.pid)).toBeUndefined();
});
