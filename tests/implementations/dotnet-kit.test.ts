import { rmSync } from "node:fs";
import { execa } from "execa";
import { expect, test } from "vitest";
import { findAdapters } from "../../runner/adapters/find.ts";
import { Requirements, searchPath } from "../../runner/adapters/requirements.ts";
import { workspace } from "../support/commands.ts";
import { describeFull } from "../support/full.ts";
import { newAdapter } from "../support/local-library.ts";

const LIBRARY = String.raw`
using System; using System.Linq; using System.Text.Json.Nodes; using System.Text.RegularExpressions;
namespace Acme;
public static class Paths {
    public static object[] Query(string selector, JsonNode node) {
        if (selector == "print") { Console.WriteLine("chatter"); return [1]; }
        if (selector == "nan") return [double.NaN];
        if (!Regex.IsMatch(selector, @"^\$(\.\w+)*$")) throw new FormatException("cannot read " + selector);
        foreach (string name in selector.Split('.').Skip(1))
            if (node is not JsonObject members || !members.TryGetPropertyValue(name, out node)) return [];
        return [node];
    }
}`;
const PROJECT = `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>
<TargetFramework>net$(BundledNETCoreAppTargetFrameworkVersion)</TargetFramework><Version>1.2.0</Version>
</PropertyGroup></Project>`;
const NUGET_CONFIG = `<configuration><packageSources><clear /><add key="feed" value="feed" /></packageSources></configuration>`;
const CALL = [/throw new NotImpl.*/, "Outcome.Values(Acme.Paths.Query(selector, document)),"];

// Builds are made below this folder, so its feed replaces nuget.org.
async function project() {
  const space = workspace({
    "paths/Acme.Paths.csproj": PROJECT,
    "paths/Paths.cs": LIBRARY,
    "NuGet.Config": NUGET_CONFIG,
    "feed/.keep": "",
  });
  const bundled = findAdapters().find(({ manifest }) => manifest.kit === "dotnet");
  const { toolFolders } = await new Requirements().resolve(bundled);
  return { space, env: { ...bundled.manifest.setupEnv, PATH: searchPath(toolFolders), HOME: space.folder } };
}

describeFull("the .NET kit", () => {
  test("a new adapter for a local project passes verify, classifies failures, and keeps text and numbers", async () => {
    const { space, env } = await project();
    const adapter = await newAdapter(space, "dotnet ./paths", CALL, env);
    await adapter.expectVerified();

    const odd = '\ud800"\\/\b\n😀';
    const { version, outcomes, stdout } = await adapter.ask(
      ["$.a", "print", "nan", odd],
      '{"a":9007199254740993}',
    );
    expect(version).toBe("1.2.0");
    expect(stdout).toContain("[9007199254740993]");
    expect(outcomes).toMatchObject([
      { kind: "values", returned: "list" },
      { values: [1] },
      { kind: "bad-output" },
      // The runner spells out a lone surrogate in a message.
      { kind: "error", message: `FormatException: cannot read \\ud800${odd.slice(1)}` },
    ]);
  });

  test("a package is taken from NuGet at the version asked for, and an assembly as it is", async () => {
    const { space, env } = await project();
    const pack = ["pack", "paths", "--output", "feed", "--disable-build-servers", "-p:Version=2.0.0"];
    await execa("dotnet", [...pack, "-p:OutputPath=../built"], { cwd: space.folder, env });
    const published = await newAdapter(space, "dotnet Acme.Paths --pin 1.0.0", CALL, env);
    expect((await published.ask(["$.a"], undefined, `${published.id}@2.0.0`)).version).toBe("2.0.0");
    await expect(published.ask(["$.a"])).rejects.toThrow("Unable to find package Acme.Paths");

    rmSync(space.path("adapters"), { recursive: true });
    const assembly = await newAdapter(space, "dotnet Acme.Paths --local built/Acme.Paths.dll", CALL, env);
    expect(await assembly.ask(["$.a"])).toMatchObject({ version: "2.0.0", outcomes: [{ values: [1] }] });
  });
});
