/** Translations, by their English text. */
export type Texts = Partial<Record<string, string>>;

export type Translate = (english: string) => string;

/** A text with no translation stays English. */
export const translator =
  (texts: Texts): Translate =>
  (english) =>
    texts[english] ?? english;
