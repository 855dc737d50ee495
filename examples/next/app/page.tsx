import { chain, record } from "record.macro";
import { Planner } from "@/components/planner";
import { plans } from "@/lib/store";
import type { Meetup, Venue } from "@/lib/types";

export const dynamic = "force-dynamic";

export default function Page() {
  const meetup = record<Meetup>().make({ title: "", format: "Talk", date: new Date() });
  const venue = record<Venue>().make({ name: "", stepFree: false });
  return (
    <main>
      <header>
        <h1>Meetup planner</h1>
        <p>
          One form component edits both records. Its inputs and their checks come from the TypeScript types.
        </p>
      </header>
      <Planner initial={{ meetup, venue, poster: {} }} />
      <section className="card saved">
        <h2>
          Saved plans <a href="/api/plans">as JSON</a>
        </h2>
        {plans.length === 0 && <p>None yet.</p>}
        <ul>
          {plans.map((plan, index) => (
            <li key={plans.length - index}>
              <strong>{plan.meetup.title}</strong>{" "}
              <span>{chain(plan, (p) => p.venue.city.toUpperCase(), "No city")}</span>
            </li>
          ))}
        </ul>
      </section>
    </main>
  );
}
