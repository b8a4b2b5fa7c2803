/**
 * Semantic versioning's order, which npm, Cargo and Go share.
 * @type {import("../../runner/adapters/releases/registry.ts").Registry["sortKey"]}
 */
export function sortKey(version) {
  const [, release = "", prerelease] = /^v?([\d.]+)(?:-([^+]+))?/.exec(version) ?? [];
  const parts = prerelease?.split(".").map((part) => (/^\d+$/.test(part) ? Number(part) : part)) ?? [];
  return [...release.split(".").map(Number), prerelease ? 0 : 1, ...parts];
}

/** @param {string} version */
export function isPrerelease(version) {
  return /^v?[\d.]+-/.test(version);
}
