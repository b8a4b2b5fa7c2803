/** Turns a table's column headings into buttons that sort it. The order lives in the URL. */
export function makeSortable(table: HTMLTableElement): void {
  const headings = [...table.tHead!.rows[0]!.cells];
  // A mode stays below its library.
  const groups: HTMLTableRowElement[][] = [];
  for (const row of table.tBodies[0]!.rows) {
    if (row.classList.contains("mode")) groups.at(-1)!.push(row);
    else groups.push([row]);
  }
  const state = new URLSearchParams(location.search);

  const sort = (heading: HTMLTableCellElement, order: string) => {
    for (const other of headings) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", order);
    const sign = order === "descending" ? -1 : 1;
    const at = heading.cellIndex;
    table.tBodies[0]!.append(
      ...groups.toSorted(([a], [b]) => sign * compare(a!.cells[at]!, b!.cells[at]!)).flat(),
    );
  };

  for (const heading of headings.filter(({ dataset }) => dataset.unsorted === undefined)) {
    const name = heading.textContent.toLowerCase().replaceAll(" ", "-").replace("#", "rank");
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    heading.append(button);
    button.addEventListener("click", () => {
      const order = nextOrder(heading);
      sort(heading, order);
      const url = new URL(location.href);
      url.searchParams.set("sort", name);
      url.searchParams.set("order", order);
      history.replaceState(null, "", url);
    });
    if (state.get("sort") === name)
      sort(heading, state.get("order") === "descending" ? "descending" : "ascending");
  }
}

function nextOrder(heading: HTMLElement): string {
  const current = heading.getAttribute("aria-sort");
  if (current === null) return heading.dataset.first ?? "ascending";
  return current === "ascending" ? "descending" : "ascending";
}

function compare(a: HTMLElement, b: HTMLElement): number {
  if (a.dataset.sort !== undefined) return Number(a.dataset.sort) - Number(b.dataset.sort);
  return a.textContent.trim().localeCompare(b.textContent.trim(), "en", { numeric: true });
}
