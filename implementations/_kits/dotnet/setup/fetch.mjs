// Fills out/ with the assemblies of what dependencies.txt lists, the library first, and writes library.json.
// `--version V` takes another release of the library, `--local` takes it from `library`, and `--sdk` takes the copy
// that the SDK ships. Only packages and projects need NuGet.
import { copyFileSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { dotnet, fail, filesIn, findSdk } from "./sdk.mjs";

/** @typedef {{ name: string, version?: string }} Package */

const PROJECT = "jsonpath-compare-dependencies";

const { values: flags } = parseArgs({
  options: { version: { type: "string" }, local: { type: "boolean" }, sdk: { type: "boolean" } },
});
const sdk = findSdk();
const [library = fail("dependencies.txt must list the library, as NAME VERSION"), ...others] = readPackages();
mkdirSync("out", { recursive: true });
writeFileSync("library.json", JSON.stringify(takeLibrary()));

/** Gives the library's version, or else the assembly that knows it. */
function takeLibrary() {
  const references = others.map(packageReference);
  if (flags.sdk || (flags.local && statSync("library").isFile())) {
    const assembly = join("out", `${library.name}.dll`);
    if (references.length > 0) publish(references);
    copyFileSync(flags.sdk ? join(sdk.folder, basename(assembly)) : "library", assembly);
    return { assembly };
  }
  const wanted = { ...library, version: flags.version ?? library.version };
  publish([flags.local ? projectReference() : packageReference(wanted), ...references]);
  return { version: publishedVersion() };
}

/** @returns {Package[]} */
function readPackages() {
  const lines = existsSync("dependencies.txt")
    ? readFileSync("dependencies.txt", "utf8").split(/\r\n?|\n/)
    : [];
  return lines.flatMap((text, index) => {
    const line = text.replace(/#.*/, "").trim();
    if (line === "") return [];
    const [, name, version] = /^([\w.-]+)(?:\s+(\d[\w.+-]*))?$/.exec(line) ?? [];
    return name
      ? [{ name, version }]
      : fail(`dependencies.txt:${index + 1}: expected NAME VERSION, not ${line}`);
  });
}

/**
 * Without the brackets, NuGet would take a later release in place of a missing one.
 * @param {Package} wanted
 */
function packageReference({ name, version }) {
  return `<PackageReference Include="${name}" Version="${version ? `[${version}]` : "*"}" />`;
}

function projectReference() {
  const projects = filesIn("library", /^[\w. -]+\.(?:cs|fs|vb)proj$/);
  const project = projects.find((path) => basename(path).slice(0, -".csproj".length) === library.name);
  if (!project && projects.length !== 1)
    fail("the local library must be an assembly, or a folder with one project file");
  return `<ProjectReference Include="../${project ?? projects[0]}" />`;
}

/**
 * Lets the SDK choose the assemblies, by publishing an empty project that refers to these.
 * @param {string[]} references
 */
function publish(references) {
  mkdirSync("dependencies", { recursive: true });
  const project = join("dependencies", `${PROJECT}.csproj`);
  const properties = `<TargetFramework>net${sdk.major}.0</TargetFramework>`;
  const body = `<PropertyGroup>${properties}</PropertyGroup><ItemGroup>${references.join("")}</ItemGroup>`;
  writeFileSync(project, `<Project Sdk="Microsoft.NET.Sdk">${body}</Project>\n`);
  dotnet("publish", project, "--output", "out", "--disable-build-servers", "-p:NuGetAudit=false");
}

function publishedVersion() {
  const { libraries } = JSON.parse(readFileSync(join("out", `${PROJECT}.deps.json`), "utf8"));
  const published = Object.keys(libraries).map((key) => key.split("/"));
  return published.find(([name]) => name?.toLowerCase() === library.name.toLowerCase())?.[1] ?? "local";
}
