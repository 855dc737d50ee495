import { schema } from "record.macro";
import type { Language } from "./languages";
import type { Plan } from "./types";

// Each schema is made in a function, so that `messages` can use the language of one request.
// The tests themselves are compiled once, outside the function.

export const planFromForm = (language: Language) =>
  schema<Plan>({ from: "form", blanks: "absent", messages: language.explain });

export const planFromJson = (language: Language) =>
  schema<Plan>({ from: "json", blanks: "absent", messages: language.explain });
