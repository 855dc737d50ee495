import { cookies, headers } from "next/headers";
import type { CodedIssue } from "record.macro";
import { german } from "./german";
import type { Texts } from "./translate";

export interface Language {
  code: string;
  name: string;
  texts: Texts;
  /** The message for an issue. `undefined` keeps the English one. */
  explain: (issue: CodedIssue) => string | undefined;
}

const english: Language = { code: "en", name: "English", texts: {}, explain: () => undefined };

export const LANGUAGES = [english, german];

/** The language that the visitor chose, or else the browser's. Pages, actions and route handlers can all ask. */
export async function requestLanguage(): Promise<Language> {
  const chosen = (await cookies()).get("language")?.value;
  // Browsers list their languages best first, as in `de-AT,de;q=0.9,en;q=0.8`.
  const accepted = (await headers()).get("accept-language")?.split(",") ?? [];
  for (const code of [chosen, ...accepted.map((entry) => entry.trim().split(/[-;]/)[0])]) {
    const language = LANGUAGES.find((known) => known.code === code);
    if (language) return language;
  }
  return english;
}
