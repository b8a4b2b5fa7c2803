import { allAtoms, type Path, pathsOf, type Selector } from "./syntax.ts";

// The documents for a selector grow with the product of its parts, so a very large one gets none.
const MAX_STEPS = 48;
const MAX_ATOMS = 32;
const MAX_FILTER_DEPTH = 2;
const MAX_MATCHES = 2000;
const MAX_SLICE_WIDTH = 12;

/** Whether documents can be made for a path in reasonable time. */
export function isWithinLimits(path: Path): boolean {
  const atoms = allAtoms(path);
  if (atoms.length > MAX_ATOMS || nestsDeeper(path, MAX_FILTER_DEPTH)) return false;
  return [path, ...atoms.flatMap(pathsOf)].every(({ steps }) => {
    const widths = steps.map((step) => (step.kind === "segment" ? widthOf(step.selectors) : 1));
    return steps.length <= MAX_STEPS && widths.reduce((product, width) => product * width, 1) <= MAX_MATCHES;
  });
}

function nestsDeeper(path: Path, levels: number): boolean {
  const atoms = allAtoms(path);
  return levels === 0
    ? atoms.length > 0
    : atoms.flatMap(pathsOf).some((inner) => nestsDeeper(inner, levels - 1));
}

function widthOf(selectors: Selector[]): number {
  const sliceWidth = ({ from = 0, to = 0 }: Selector & { kind: "slice" }) =>
    Math.min(Math.abs(from) + Math.abs(to) + 1, MAX_SLICE_WIDTH);
  return selectors.reduce((sum, selector) => sum + (selector.kind === "slice" ? sliceWidth(selector) : 1), 0);
}
