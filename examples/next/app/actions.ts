"use server";

import { revalidatePath } from "next/cache";
import { cookies } from "next/headers";
import { requestLanguage } from "@/lib/languages";
import { planFromForm } from "@/lib/plan-schema";
import { plans } from "@/lib/store";
import type { Attempt } from "@/lib/types";

/** Anyone can post anything to a server action, so the form is checked before it is kept. */
export async function savePlan(_previous: Attempt | null, form: FormData): Promise<Attempt> {
  const { value, issues } = planFromForm(await requestLanguage()).validate(form);
  if (!issues) {
    plans.unshift(value);
    revalidatePath("/");
  }

  const attempt: Attempt = { isSaved: !issues, typed: {}, messages: {} };
  for (const [name, text] of form) {
    // React adds entries of its own, whose names start with `$`.
    if (typeof text === "string" && !name.startsWith("$")) attempt.typed[name] = text;
  }
  for (const { path, message } of issues ?? []) attempt.messages[path.join(".")] = message;
  return attempt;
}

export async function chooseLanguage(code: string): Promise<void> {
  (await cookies()).set("language", code);
}
