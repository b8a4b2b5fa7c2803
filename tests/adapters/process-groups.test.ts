import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { startGroup } from "../../runner/adapters/processes/group.ts";

const shell = (script) => ["/bin/sh", "-c", script];

test.each([
  ["ends well", shell("exit 0"), {}, undefined],
  ["fails", shell("exit 3"), {}, "exited with code 3"],
  ["is killed", shell("kill -TERM $$"), {}, "was killed by SIGTERM"],
  ["is a sandbox whose command is killed", shell("exit 139"), { wrapped: true }, "was killed by SIGSEGV"],
  ["runs out of time", shell("sleep 600"), { timeoutMs: 60 }, "did not finish in 0.001 minutes"],
  ["leaves a child that holds its pipes", shell("sleep 600 & exit 0"), {}, undefined],
  ["does not exist", ["/no/such/program"], {}, "could not be started (ENOENT)"],
  ["has a path through a file", ["/bin/sh/program"], {}, "could not be started (ENOTDIR)"],
  ["has no folder to run in", shell("exit 0"), { cwd: "/no/such/folder" }, "could not be started (ENOENT)"],
])("a process that %s says so, and its outputs end", async (_name, command, options, failure) => {
  const group = startGroup(command, { stdio: "pipe", ...options });
  group.stdin.end("unread");
  expect(await Promise.all([group.ended, text(group.stdout), text(group.stderr)])).toEqual([failure, "", ""]);
});
