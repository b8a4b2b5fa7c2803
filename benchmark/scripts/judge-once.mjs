// `node judge-once.mjs SELECTOR FILE`: the judge alone, through the API.
import { readFileSync } from "node:fs";
import { judgeQuery } from "../../dist/index.js";

const [selector, file] = process.argv.slice(2);
const answer = judgeQuery(selector, readFileSync(file, "utf8"));
// An answer that the judge gave up on would cost little, and prove nothing.
if (!answer.values?.length) throw new Error(`no nodes: ${answer.unevaluated}`);
