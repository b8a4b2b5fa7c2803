import { translateSelectors } from "../../commands/translate/translate.ts";
import { readDocuments } from "../../corpus/documents.ts";
import { encodeResults } from "../../results/write.ts";
import { type SettingFlags, settingsOf } from "../options.ts";
import { EXIT, print, progress } from "../terminal.ts";
import { translationLines } from "../views/translation.ts";

interface Flags extends SettingFlags {
  from: string;
  to: string[];
  json?: boolean;
}

export async function translate(selector: string, file: string | undefined, flags: Flags): Promise<void> {
  const { from, to } = flags;
  const documents = file === undefined ? [] : await readDocuments(file, progress.warn);
  const translations = await translateSelectors([selector], { ...settingsOf(flags), from, to, documents });
  const translation = translations.selectors[0]!;
  print(flags.json ? encodeResults(translations) : translationLines(translation, translations));
  if (translation.status !== "same") process.exitCode = EXIT.finding;
}
