// The search for a rewrite. It is loaded at the first translation, and asks the libraries through the page.
import { expose } from "comlink";
import type { Outcome } from "../../../runner/core/formats/outcome.ts";
import type { TranslateRequest } from "../../../runner/core/formats/playground.ts";
import type { Translation } from "../../../runner/core/formats/translation.ts";
import type { Query } from "../../../runner/corpus/query.ts";
import { rfcSide, type Side } from "../../../runner/dialects/side.ts";
import { translateSelector } from "../../../runner/dialects/translate.ts";

const calls = {
  translate(
    { selector, document, from, to }: TranslateRequest,
    ask: (id: string, queries: readonly Query[]) => Promise<Outcome[]>,
  ): Promise<Translation> {
    const sideOf = (id: string): Side =>
      id === rfcSide.id ? rfcSide : { id, ask: (queries) => ask(id, queries) };
    const documents = document === undefined ? [] : [document];
    return translateSelector(selector, { source: sideOf(from), targets: to.map(sideOf), documents });
  },
};

export type TranslateCalls = typeof calls;
expose(calls);
