import { chain, record } from "record.macro";
import { Planner } from "@/components/planner";
import { LANGUAGES, requestLanguage } from "@/lib/languages";
import { plans } from "@/lib/store";
import { translator } from "@/lib/translate";
import type { Meetup, Venue } from "@/lib/types";
import { chooseLanguage } from "./actions";

export default async function Page() {
  const language = await requestLanguage();
  const t = translator(language.texts);
  const meetup = record<Meetup>().make({ title: "", format: "Talk", date: new Date() });
  const venue = record<Venue>().make({ name: "", stepFree: false });
  return (
    <main>
      <header>
        <h1>{t("Meetup planner")}</h1>
        <form className="languages">
          {LANGUAGES.map(({ code, name }) => (
            <button
              key={code}
              lang={code}
              aria-pressed={code === language.code}
              formAction={chooseLanguage.bind(null, code)}
            >
              {name}
            </button>
          ))}
        </form>
        <p>{t("The inputs and their rules come from the TypeScript types.")}</p>
      </header>
      {/* A new language starts a new form, so that no message stays in the old one. */}
      <Planner key={language.code} initial={{ meetup, venue, poster: {} }} texts={language.texts} />
      <section className="card saved">
        <h2>
          {t("Saved plans")} <a href="/api/plans">{t("as JSON")}</a>
        </h2>
        {plans.length === 0 && <p>{t("None yet.")}</p>}
        <ul>
          {plans.map((plan, index) => (
            <li key={plans.length - index}>
              <strong>{plan.meetup.title}</strong>{" "}
              <span>{chain(plan, (p) => p.venue.city.toUpperCase(), t("No city"))}</span>
            </li>
          ))}
        </ul>
      </section>
    </main>
  );
}
