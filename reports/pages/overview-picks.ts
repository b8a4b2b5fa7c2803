import { type Candidate, recommendationFor } from "../analysis/recommend.ts";
import { fill } from "../templates.ts";
import type { Site } from "../site.ts";
import type { Html } from "../text/html.ts";
import { counted, thousands } from "../text/numbers.ts";
import { unmistakableName } from "../views/parts.ts";
import { factsOf } from "./library-facts.ts";
import { byLanguage } from "./library-picker.ts";
import { worstTrapHtml } from "./worst-trap.ts";

/** For each language, the libraries to consider and why, or that none is good. Undefined if nothing can be weighed. */
export function picksHtml(site: Site): Html | undefined {
  const languages = byLanguage(site).flatMap(({ language, label }) => {
    const { recommended, passedOver, candidates } = recommendationFor(site, language);
    const [best] = candidates;
    if (!best) return [];
    const picks = recommended.map((candidate) => ({
      ...linkOf(candidate, language),
      ...factsOf(candidate.library),
      figures: figuresOf(candidate),
      reason: reasonFor(candidate, candidates, label),
      trap: worstTrapHtml(site, candidate.library),
    }));
    const nearest = picks.length === 0 && { ...linkOf(best, language), lack: lackOf(best) };
    const notChosen = passedOver && {
      ...linkOf(passedOver, language),
      lack: lackOf(passedOver),
      trap: worstTrapHtml(site, passedOver.library),
    };
    return [{ language, label, picks, nearest, notChosen }];
  });
  return languages.length > 0 ? fill("picks", { languages }) : undefined;
}

function linkOf({ library: { names } }: Candidate, language: string): object {
  const writtenIn = names.language !== language && names.languageLabel;
  return { file: names.file, name: unmistakableName(names), writtenIn };
}

function figuresOf({ library: { score } }: Candidate): string {
  const { passed, total } = score.everyday;
  const queries = counted(total, "everyday query", "everyday queries");
  if (passed === total) return `Right on all ${queries}.`;
  return `Right on ${thousands(passed)} of ${queries}, and silently wrong on ${score.silent || "none"}.`;
}

function reasonFor(candidate: Candidate, all: Candidate[], label: string): string {
  const [best, second] = all as [Candidate, ...Candidate[]];
  const field = `the ${all.length} tested libraries that a ${label} program can use`;
  if (!second) return `It is the only tested library that a ${label} program can use.`;
  if (candidate !== best && candidate.points === best.points)
    return `It does as well on everyday queries as ${unmistakableName(best.library.names)}.`;
  if (candidate !== best)
    return `It is close behind ${unmistakableName(best.library.names)}: ${candidate.points} points against ${best.points}.`;
  if (second.points === best.points && !second.lacks) {
    const isAhead = best.library.score.rank! < second.library.score.rank!;
    return `None of ${field} does better on everyday queries${isAhead ? ", and it ranks above its equals" : ""}.`;
  }
  const abler = all.find(({ library }) => library.score.everyday.passed > best.library.score.everyday.passed);
  const start = `It does best of ${field}`;
  return abler && abler.points < best.points
    ? `${start}: ${unmistakableName(abler.library.names)} is right more often, but silently wrong on ${abler.library.score.silent}.`
    : `${start}.`;
}

function lackOf(candidate: Candidate): string {
  const { lacks, features } = candidate;
  const few = lacks === "features" && features;
  return `${figuresOf(candidate)}${few ? ` Only ${few.working} of ${few.tested} standard features work in it.` : ""}`;
}
