import type { CSSProperties } from "react";
import { chain, record } from "record.macro";
import type { Translate } from "@/lib/translate";
import type { Plan } from "@/lib/types";

// Hundreds of optional fields make this record sparse: a style has only the keys that are set.
const Style = record<CSSProperties>();

export function Poster({ plan, t }: { plan: Plan; t: Translate }) {
  const { meetup, venue, poster } = plan;
  const style = Style.make({
    backgroundColor: poster.color,
    fontStyle: meetup.format === "Social" ? "italic" : undefined,
  });
  return (
    <article className="poster" style={style}>
      <small>
        {t(meetup.format)} · {meetup.date.toISOString().slice(0, 10)}
      </small>
      <h2>{meetup.title.trim() || t("Your title here")}</h2>
      <p>
        {venue.name.trim() || t("Somewhere")}, {chain(venue, (v) => v.city.trim(), t("any city"))}
        <br />
        {meetup.price ? `€${meetup.price}` : t("Free")}
        {venue.stepFree && ` · ${t("Step-free")}`}
      </p>
    </article>
  );
}
