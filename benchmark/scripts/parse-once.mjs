// `node parse-once.mjs SELECTORS FILE`: what a user would write in place of `diff`.
import { readFileSync } from "node:fs";
import { JSONPath } from "jsonpath-plus";
import { query } from "jsonpath-rfc9535";

const [selectors, file] = process.argv.slice(2);
const json = JSON.parse(readFileSync(file, "utf8"));
for (const path of readFileSync(selectors, "utf8").trim().split("\n")) {
  const same = JSON.stringify(JSONPath({ path, json })) === JSON.stringify(query(json, path));
  console.log(same ? "same" : "differs", path);
}
