"use server";

import { revalidatePath } from "next/cache";
import { schema } from "record.macro";
import { plans } from "@/lib/store";
import type { Attempt, Meetup, Plan, Venue } from "@/lib/types";

const isFilled = (text: string) => text.trim() !== "" || "is required";

// The types say what each input holds. These add the rules that a type cannot state.
const MeetupRules = schema<Meetup>({
  fields: { title: { check: isFilled }, price: { check: (euros) => euros >= 0 || "must not be negative" } },
});
const VenueRules = schema<Venue>({
  fields: {
    name: { check: isFilled },
    seats: { check: (count) => (Number.isInteger(count) && count > 0) || "must be a whole number above 0" },
  },
});

// Only the members that are named here are emitted.
const { validate } = schema<Plan>({
  from: "form",
  fields: { meetup: { check: MeetupRules }, venue: { check: VenueRules } },
});

/** Anyone can post anything to a server action, so the form is checked before it is kept. */
export async function savePlan(_previous: Attempt | null, form: FormData): Promise<Attempt> {
  const { value, issues } = validate(form);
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
