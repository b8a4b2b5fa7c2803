// Compiles the adapter and the kit against the assemblies in out/, with the SDK's compiler and so without NuGet.
// `--lint` runs the SDK's analyzers on them instead.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { dotnet, fail, filesIn, findSdk } from "./sdk.mjs";

const NAME = "jsonpath-compare-adapter";

const sdk = findSdk();
const linting = process.argv.includes("--lint");
const references = [...frameworkAssemblies(), ...filesIn("out", /^(?!jsonpath-compare-).*\.dll$/)];
dotnet(
  join(sdk.folder, "Roslyn/bincore/csc.dll"),
  ...["-nologo", "-noconfig", "-nostdlib", "-optimize", "-nullable:enable", "-codepage:65001"],
  // As MSBuild does, it allows a library that was built for an older .NET.
  "-nowarn:1701,1702",
  ...references.map((path) => `-reference:"${path}"`),
  ...(linting ? lintFlags() : [`-out:out/${NAME}.dll`]),
  ...filesIn(".", /\.cs$/),
  ...filesIn("kit/src", /\.cs$/),
);
if (!linting) writeRuntimeConfig();

function frameworkAssemblies() {
  const packs = join(sdk.root, "packs/Microsoft.NETCore.App.Ref");
  const pack = existsSync(packs) && filesIn(packs, new RegExp(`^${sdk.major}\\.`)).at(-1);
  if (!pack) fail(`${packs} has no reference assemblies for .NET ${sdk.major}: install its targeting pack`);
  return filesIn(join(pack, `ref/net${sdk.major}.0`), /\.dll$/);
}

function lintFlags() {
  const rules = join(sdk.folder, "Sdks/Microsoft.NET.Sdk");
  const analyzers = [
    ...filesIn(join(rules, "analyzers"), /(?<!VisualBasic)\.NetAnalyzers\.dll$/),
    ...filesIn(join(rules, "codestyle/cs"), /CodeStyle\.dll$/),
  ];
  const recommended = join(
    rules,
    `analyzers/build/config/analysislevel_${sdk.major}_recommended.globalconfig`,
  );
  return [
    ...["-out:linted.dll", "-warnaserror", "-warn:9999"],
    ...analyzers.map((path) => `-analyzer:"${path}"`),
    ...[recommended, "kit/lint.globalconfig"].map((path) => `-analyzerconfig:"${path}"`),
  ];
}

function writeRuntimeConfig() {
  const runtimeOptions = {
    framework: { name: "Microsoft.NETCore.App", version: `${sdk.major}.0.0` },
    // The same answers in every locale, and no need for ICU.
    configProperties: { "System.Globalization.Invariant": true, "System.GC.Concurrent": false },
  };
  writeFileSync(`out/${NAME}.runtimeconfig.json`, JSON.stringify({ runtimeOptions }));
}
