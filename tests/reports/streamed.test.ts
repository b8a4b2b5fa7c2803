import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { dataFile } from "../../reports/page.ts";
import { rowsFile } from "../../reports/streamed.ts";
import { filesOf, resultsOf } from "../support/site.ts";

test.each([0, 1, 500, 501, 1200])("a data file of %i rows has the same text in pieces as whole", (length) => {
  const data = { name: "]}", rows: Array.from({ length }, (_, at) => ({ at, text: '"\\\ud800😀\n' })) };
  expect([...rowsFile("a.js", data).content].join("")).toBe(dataFile("a.js", data).content);
});

test("matrix.csv keeps each row's own labels, from one piece to the next", () => {
  const queries = Array.from({ length: 502 }, (_, at) => ({ id: `q${at}`, selector: `$[${at}]` }));
  const csv = filesOf(resultsOf(queries)).get("matrix.csv");
  const rows = parse(csv, { bom: true, columns: true }).filter(({ view }) => view === "rfc");
  expect(rows.map(({ id, selector }) => ({ id, selector }))).toEqual(queries);
});
