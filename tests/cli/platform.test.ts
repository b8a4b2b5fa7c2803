import { expect, test } from "vitest";
import { workspace } from "../support/commands.ts";

const pretend = (platform) =>
  workspace({ "platform.cjs": `Object.defineProperty(process, "platform", { value: "${platform}" });` });
const env = { NODE_OPTIONS: "--require ./platform.cjs" };

test.each(["run", "list", "query $.a -", "serve"])(
  "`%s` names an unsupported platform at once",
  async (line) => {
    const { exitCode, stderr } = await pretend("win32").run(line, { env, input: "{}" });
    expect(stderr).toBe(
      "error: libraries can be run only on Linux and macOS, and this is win32. On Windows, run it inside WSL.",
    );
    expect(exitCode).toBe(2);
  },
);

test("help works on any platform", async () => {
  expect((await pretend("win32").run("--help", { env })).exitCode).toBe(0);
});
