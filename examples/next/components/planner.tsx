"use client";

import { useActionState, useState } from "react";
import { setIn } from "record.macro";
import { savePlan } from "@/app/actions";
import { MeetupRecord, VenueRecord } from "@/lib/records";
import { withTyped } from "@/lib/text";
import { type Texts, translator } from "@/lib/translate";
import type { Attempt, Plan } from "@/lib/types";
import { Form } from "./form";
import { Poster } from "./poster";

const COLORS = [
  { name: "Indigo", color: "#4338ca" },
  { name: "Teal", color: "#0f766e" },
  { name: "Rust", color: "#c2410c" },
  { name: "Berry", color: "#be185d" },
];

/** The plan to preview when the page is the answer to a post, as it is without JavaScript. */
const posted = ({ meetup, venue }: Plan, attempt: Attempt): Plan => ({
  meetup: withTyped(MeetupRecord, "meetup", meetup, attempt),
  venue: withTyped(VenueRecord, "venue", venue, attempt),
  poster: { color: attempt.typed["poster.color"] },
});

export function Planner({ initial, texts }: { initial: Plan; texts: Texts }) {
  const t = translator(texts);
  const [attempt, action, isSaving] = useActionState(savePlan, null);
  const [plan, setPlan] = useState(() => (attempt ? posted(initial, attempt) : initial));
  return (
    // `noValidate` leaves every message to the schema. The browser's own would be in the browser's language.
    <form className="planner" action={action} noValidate>
      <Form
        title={t("Meetup")}
        t={t}
        name="meetup"
        of={MeetupRecord}
        attempt={attempt}
        value={plan.meetup}
        onChange={(meetup) => setPlan({ ...plan, meetup })}
      />
      <Form
        title={t("Venue")}
        t={t}
        name="venue"
        of={VenueRecord}
        attempt={attempt}
        value={plan.venue}
        onChange={(venue) => setPlan({ ...plan, venue })}
      />
      <aside>
        <Poster plan={plan} t={t} />
        <div className="controls">
          {COLORS.map(({ name, color }) => (
            <input
              key={name}
              type="radio"
              name="poster.color"
              value={color}
              aria-label={t(name)}
              style={{ backgroundColor: color }}
              defaultChecked={plan.poster.color === color}
              onChange={() => setPlan(setIn(plan, (p) => p.poster.color, color))}
            />
          ))}
          <button disabled={isSaving}>{t("Save plan")}</button>
        </div>
        <p role="status" className={attempt?.isSaved ? undefined : "message"}>
          {attempt && !isSaving && t(attempt.isSaved ? "Saved." : "Not saved. Mend the marked fields.")}
        </p>
      </aside>
    </form>
  );
}
