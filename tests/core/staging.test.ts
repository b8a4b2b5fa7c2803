import { existsSync, mkdirSync, readdirSync, rmSync, utimesSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { replaceSite } from "../../runner/core/site-folder/replace.ts";
import { workspace } from "../support/commands.ts";

const SITE = [{ path: "index.html", content: "new" }];

/** A folder in which a process that is alive, our parent, seems to be writing a site. */
function beingWritten() {
  const space = workspace();
  const staging = space.path(`.jsonpath-compare-staging-${process.ppid}`);
  mkdirSync(staging);
  return { ...space, staging };
}

test("a run waits until another has written its site", async () => {
  const { folder, path, read, staging } = beingWritten();
  const writing = replaceSite(folder, SITE);
  await sleep(300);
  expect(existsSync(path("index.html"))).toBe(false);
  rmSync(staging, { recursive: true });
  await writing;
  expect([read("index.html"), readdirSync(folder).sort()]).toEqual([
    "new",
    [".jsonpath-compare-files", "index.html"],
  ]);
});

test("it does not wait for a folder that has long shown no work", async () => {
  const { folder, read, staging } = beingWritten();
  utimesSync(staging, 1, 1);
  await replaceSite(folder, SITE);
  expect(read("index.html")).toBe("new");
});
