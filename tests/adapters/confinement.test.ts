import { once } from "node:events";
import { chmodSync, existsSync } from "node:fs";
import { createServer } from "node:net";
import { delimiter } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { fakeAdapter } from "../support/commands.ts";
import { describeFull } from "../support/full.ts";
import { isPossible, MACHINES, machineWith } from "../support/sandbox.ts";

// Its selector names things to try, and its answer lists those that succeeded.
const TRYING = `
  const net = await import("node:net");
  const { once } = await import("node:events");
  const actions = {
    read: (path) => fs.readFileSync(path),
    write: (path) => fs.writeFileSync(path, "changed"),
    connect: async (address) => { const socket = net.connect(address); await once(socket, "connect"); socket.destroy(); },
    see: (pid) => fs.statSync("/proc/" + pid + "/stat"),
  };
  const values = [];
  for (const [name, [action, target]] of Object.entries(JSON.parse(selector))) {
    try { await actions[action](target); values.push(name); } catch {}
  }
  return { kind: "values", values };`;

// As a database does: a server in a session of its own, on a socket in the scratch folder.
const WITH_SERVER = `
  const { once } = await import("node:events");
  const socket = process.env.TMPDIR + "/socket";
  const serve = "require('net').createServer((c) => c.end('served')).listen(process.argv[1], () => console.log())";
  await once(spawn(process.execPath, ["-e", serve, socket], { detached: true }).stdout, "data");
  const [reply] = await once((await import("node:net")).connect(socket), "data");
  const { uid, username } = (await import("node:os")).userInfo();
  return { kind: "values", values: [String(reply), uid, username] };`;

const confined = (body, manifest = {}) => fakeAdapter("fake-a", body, { sandbox: true, ...manifest });

async function listening(address) {
  const server = createServer((socket) => socket.on("error", () => {}).end()).listen(address);
  onTestFinished(() => void server.close());
  await once(server, "listening");
  return server.address();
}

for (const machine of MACHINES) {
  describe.skipIf(!isPossible(machine))(`under ${machine.mechanism}, as ${machine.user}`, () => {
    async function attempts(targets, flags = []) {
      const files = { "project.txt": "kept", "home/notes.txt": "kept", "tmp/other.txt": "kept" };
      const space = machineWith(machine, { ...confined(TRYING), ...files });
      const tried = await targets(space);
      const { values } = await space.cell(JSON.stringify(tried), flags);
      return { space, succeeded: values, all: Object.keys(tried) };
    }

    test("`list` names the mechanism", async () => {
      const { stdout } = await machineWith(machine, confined("")).run(["list", "--only", "fake-a"]);
      expect(stdout).toContain(`Confined by ${machine.mechanism}.`);
    });

    test("no file is read, no server reached and no process seen, though all are with --no-sandbox", async () => {
      const targets = async ({ path }) => {
        const { port } = await listening({ host: "127.0.0.1", port: 0 });
        const abstract = `\0${path("")}`;
        await listening(abstract);
        chmodSync(await listening(path("tmp/socket")), 0o777);
        return {
          own: ["read", "adapter.json"],
          project: ["read", path("project.txt")],
          "project, by a relative path": ["read", "../../project.txt"],
          home: ["read", path("home/notes.txt")],
          temporary: ["read", path("tmp/other.txt")],
          loopback: ["connect", { host: "127.0.0.1", port }],
          socket: ["connect", path("tmp/socket")],
          "abstract socket": ["connect", abstract],
          process: ["see", process.pid],
        };
      };
      expect((await attempts(targets)).succeeded).toEqual(["own"]);
      const { succeeded, all } = await attempts(targets, ["--no-sandbox"]);
      expect(succeeded).toEqual(all);
    });

    test("no file is written, though each is with --no-sandbox", async () => {
      const names = ["project.txt", "new.txt", "home/notes.txt", "tmp/other.txt", "adapters/fake-a/new.txt"];
      const targets = ({ path }) => Object.fromEntries(names.map((name) => [name, ["write", path(name)]]));
      const changed = ({ space }) =>
        names.filter((name) => existsSync(space.path(name)) && space.read(name) === "changed");
      expect(changed(await attempts(targets))).toEqual([]);
      expect(changed(await attempts(targets, ["--no-sandbox"]))).toEqual(names);
    });

    test("a server can listen in the scratch folder, as a user who is not root", async () => {
      const { values } = await machineWith(machine, confined(WITH_SERVER)).cell("$");
      expect(values).toEqual(["served", 1000, "adapter"]);
    });
  });
}

for (const mechanism of ["bubblewrap", "unshare"] as const) {
  describe.skipIf(!isPossible({ mechanism }))(`under ${mechanism}`, () => {
    test.each([
      ["a busy loop", "for (;;);", [], "timeout", "processor time"],
      ["a hang", "hang();", ["--timeout", "0.3"], "timeout", "0.3 s"],
      [
        "memory",
        "globalThis.kept = Buffer.alloc(2e8, 1); hang();",
        ["--memory", "150"],
        "crash",
        "memory limit",
      ],
      ["a signal", 'process.kill(process.pid, "SIGTERM"); hang();', [], "crash", "killed by SIGTERM"],
      ["an exit code", "process.exit(3);", [], "crash", "exited with code 3"],
      [
        "a full scratch folder",
        'for (;;) fs.appendFileSync(process.env.TMPDIR + "/file", (globalThis.block ??= Buffer.alloc(1e6)));',
        ["--memory", "150", "--timeout", "60"],
        "crash",
        "ENOSPC",
      ],
    ])("%s ends its query", async (_, body, flags, kind, message) => {
      const cell = await machineWith({ mechanism }, confined(body)).cell("$", flags);
      expect(cell).toMatchObject({ kind, message: expect.stringContaining(message) });
    });

    test("runtimes, toolchains and declared paths are seen, and nothing beside them", async () => {
      const seen = {
        "home/.runtime/lib/code": "",
        "home/.cache/toolchains/engine-1/data/table": "",
        "home/.gems/library": "",
        "modules/library": "",
      };
      const unseen = { "home/.runtime/credentials": "", "home/.cache/other": "", "project.txt": "" };
      const space = machineWith(
        { mechanism },
        {
          ...confined(TRYING, {
            command: ["runtime", "adapter.mjs"],
            requires: [
              { tool: process.execPath },
              { tool: "engine", conda: { packages: ["engine=1"], downloadMb: 1 } },
            ],
            readPaths: ["~/.gems"],
            pathVariables: ["MODULES"],
          }),
          "home/.runtime/bin/runtime": `#!/bin/sh\nengine && exec '${process.execPath}' "$@"`,
          "home/.cache/toolchains/engine-1/bin/engine": "#!/bin/sh\n",
          "home/.cache/toolchains/engine-1/.installed": "",
          ...seen,
          ...unseen,
        },
      );
      const reads = Object.keys({ ...seen, ...unseen }).map((name) => [name, ["read", space.path(name)]]);
      const tried = { ...Object.fromEntries(reads), "from $HOME": ["read", "/tmp/.gems/library"] };
      const { values } = await space.cell(JSON.stringify(tried), [], {
        PATH: [space.path("home/.runtime/bin"), space.env.PATH].join(delimiter),
        MODULES: ["modules", "."].join(delimiter),
      });
      expect(values).toEqual([...Object.keys(seen), "from $HOME"]);
    });
  });
}

describeFull("a library that runs selectors as code", () => {
  test.skipIf(!isPossible({ mechanism: "bubblewrap" }))("writes a file only with --no-sandbox", async () => {
    const space = machineWith({ mechanism: "bubblewrap" }, { ...confined(""), "list.json": "[1]" });
    const selector = `$[?(open('${space.path("written")}','w'))]`;
    const { HOME, JSONPATH_COMPARE_CACHE } = process.env;
    const writes = async (...flags) => {
      const line = ["query", selector, "list.json", "--only", "python-jsonpath", ...flags];
      expect((await space.run(line, { HOME, JSONPATH_COMPARE_CACHE })).exitCode).toBe(0);
      return existsSync(space.path("written"));
    };
    expect([await writes(), await writes("--no-sandbox")]).toEqual([false, true]);
  });
});
