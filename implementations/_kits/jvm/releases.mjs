// How Maven lists an artifact's releases. runner/adapters/releases/registry.ts says what this file exports.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** @typedef {import("../../../runner/adapters/releases/registry.ts").Registry} Registry */

/** The qualifiers that Maven knows, in its order. Any other comes after them. */
const QUALIFIERS = [
  /^a(lpha)?$/,
  /^b(eta)?$/,
  /^m(ilestone)?$/,
  /^(rc|cr)$/,
  /^snapshot$/,
  /^(final|ga|release)?$/,
  /^sp$/,
];

/**
 * To find a parent in a range, Maven fetches the list of versions, and needs no plugin. It then fails, as none fits.
 * @type {Registry["list"]}
 */
export async function list(name, { run, folder }) {
  const [group = "", artifact = ""] = name.split(":");
  const parent = `<groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>[0,0.0.0.1]</version>`;
  const project = `<modelVersion>4.0.0</modelVersion><artifactId>releases</artifactId><version>0</version>`;
  writeFileSync(join(folder, "pom.xml"), `<project>${project}<parent>${parent}</parent></project>`);
  const failure = await run(["mvn", "--batch-mode", `-Dmaven.repo.local=${folder}`, "validate"]).catch(
    (error) => error,
  );

  const fetched = join(folder, ...group.split("."), artifact);
  const files = existsSync(fetched)
    ? readdirSync(fetched).filter((file) => /^maven-metadata.*\.xml$/.test(file))
    : [];
  if (files.length === 0) throw failure;
  const text = files.map((file) => readFileSync(join(fetched, file), "utf8")).join("");
  const versions = new Set(
    [...text.matchAll(/<version>(.*?)<\/version>/g)].map(([, version]) => String(version)),
  );
  // Maven does not mark pre-releases. A qualifier is one, or a build for another platform, such as `.android`.
  return [...versions].map((version) => ({
    version,
    prerelease: !/^[\d.]+(?:[.-](?:final|ga|release|sp-?\d*|\d+))?$/i.test(version),
  }));
}

/**
 * Maven's order: the numbers without trailing zeros, then the qualifier, then the numbers after it.
 * @type {Registry["sortKey"]}
 */
export function sortKey(version) {
  const [, release = "", qualifier = "", rest = ""] =
    /^([\d.]*\d)?[._-]?([a-z]*)(.*)/.exec(version.toLowerCase()) ?? [];
  const known = QUALIFIERS.findIndex((pattern) => pattern.test(qualifier));
  const numbers = release.replace(/(?:\.0+)+$/, "").split(".");
  return [
    ...numbers.map(Number),
    -1,
    known < 0 ? qualifier : known,
    ...(rest.match(/\d+/g) ?? []).map(Number),
  ];
}

/** @type {Registry["pinned"]} */
export function pinned(name, folder) {
  const pins = readFileSync(join(folder, "dependencies.txt"), "utf8").matchAll(/^\s*([^\s#]+):([^\s:#]+)/gm);
  return [...pins].find(([, other]) => other === name)?.[2];
}
