import { readFileSync } from "node:fs";
import { execaSync } from "execa";
import { expect, test } from "vitest";
import { inputsOf } from "../../runner/adapters/builds/inputs.ts";
import { readAdapter } from "../../runner/adapters/manifest.ts";
import { fakeAdapter, workspace } from "../support/commands.ts";

const include = { library: "../../library" };

test("a local library is copied without what its tools made, and with sources of the same names", () => {
  const sources = ["Cargo.toml", "src/target/mod.rs", "tools/venv/__init__.py"];
  const made = [
    "target/debug/x",
    "env/pyvenv.cfg",
    "env/lib/x.py",
    ".mypy_cache/CACHEDIR.TAG",
    "node_modules/x",
  ];
  const files = Object.fromEntries([...sources, ...made].map((name) => [`library/${name}`, ""]));
  const space = workspace({ ...fakeAdapter("fake-a", "", { include }), ...files });
  const copied = [...inputsOf(readAdapter(space.path("adapters/fake-a"))).files.keys()];
  expect(copied.filter((name) => name.startsWith("library/"))).toEqual(
    sources.map((name) => `library/${name}`),
  );
});

const hasGit = !execaSync("git", ["--version"], { reject: false }).failed;

test.skipIf(!hasGit)(
  "a library can take its version from git, whose files are left alone (needs git)",
  async () => {
    const setup = [
      ["sh", "-c", "unset GIT_INDEX_FILE; git -C library describe --tags --dirty > version.txt"],
    ];
    const body = 'return { kind: "values", values: [fs.readFileSync("version.txt", "utf8").trim()] }';
    const space = workspace({
      ...fakeAdapter("fake-a", body, { include, setup }),
      "library/code.txt": "one",
    });
    const git = (line) =>
      execaSync("git", `-c user.name=a -c user.email=a@example.com ${line}`.split(" "), {
        cwd: space.path("library"),
      });
    for (const line of ["init", "add .", "commit --no-gpg-sign -m one", "tag v1.0"]) git(line);
    const index = space.path("library/.git/index");
    const before = readFileSync(index);
    const version = async () => {
      // As in a git hook.
      const options = { input: "{}", env: { GIT_INDEX_FILE: index } };
      const { stdout } = await space.run("query $.a --implementations adapters --only fake --json", options);
      return JSON.parse(stdout).queries[0].results["fake-a"].values[0];
    };

    expect(await version()).toBe("v1.0");
    expect(readFileSync(index)).toEqual(before);
    for (const line of ["commit --no-gpg-sign --allow-empty -m two", "tag v2.0"]) git(line);
    expect(await version()).toBe("v2.0");
  },
);
