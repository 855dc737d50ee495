"use client";

import { useState, useTransition } from "react";
import { setIn } from "record.macro";
import { savePlan } from "@/app/actions";
import { encodePlan, MeetupRecord, VenueRecord } from "@/lib/records";
import type { Plan } from "@/lib/types";
import { Form } from "./form";
import { Poster } from "./poster";

const COLORS = [
  { name: "Indigo", color: "#4338ca" },
  { name: "Teal", color: "#0f766e" },
  { name: "Rust", color: "#c2410c" },
  { name: "Berry", color: "#be185d" },
];

export function Planner({ initial }: { initial: Plan }) {
  const [plan, setPlan] = useState(initial);
  const [isSaving, startSaving] = useTransition();
  return (
    <form
      className="planner"
      onSubmit={(event) => {
        event.preventDefault();
        startSaving(() => savePlan(encodePlan(plan)));
      }}
    >
      <Form
        title="Meetup"
        of={MeetupRecord}
        value={plan.meetup}
        onChange={(meetup) => setPlan({ ...plan, meetup })}
      />
      <Form
        title="Venue"
        of={VenueRecord}
        value={plan.venue}
        onChange={(venue) => setPlan({ ...plan, venue })}
      />
      <aside>
        <Poster plan={plan} />
        <div className="controls">
          {COLORS.map(({ name, color }) => (
            <input
              key={name}
              type="radio"
              name="color"
              aria-label={name}
              style={{ backgroundColor: color }}
              checked={plan.poster.color === color}
              onChange={() => setPlan(setIn(plan, (p) => p.poster.color, color))}
            />
          ))}
          <button disabled={isSaving}>Save plan</button>
        </div>
      </aside>
    </form>
  );
}
