import type { CodedIssue } from "record.macro";
import type { Language } from "./languages";
import type { Texts } from "./translate";

const texts: Texts = {
  // The messages that the types bring
  "must fit on the poster": "muss auf das Plakat passen",

  // Labels and choices
  Title: "Titel",
  Talk: "Vortrag",
  Social: "Stammtisch",
  Date: "Datum",
  "Price in euros": "Preis in Euro",
  "Contact email": "Kontakt-E-Mail",
  Venue: "Ort",
  City: "Stadt",
  Seats: "Plätze",
  "Step-free access": "Stufenloser Zugang",
  Teal: "Petrol",
  Rust: "Rost",
  Berry: "Beere",

  // The page
  "Meetup planner": "Meetup-Planer",
  "The inputs and their rules come from the TypeScript types.":
    "Die Eingabefelder und ihre Regeln stammen aus den TypeScript-Typen.",
  "Your title here": "Hier steht der Titel",
  Somewhere: "Irgendwo",
  "any city": "Stadt offen",
  Free: "Kostenlos",
  "Step-free": "Stufenlos",
  "Save plan": "Speichern",
  "Saved.": "Gespeichert.",
  "Not saved. Mend the marked fields.": "Nicht gespeichert. Bitte die Felder prüfen.",
  "Saved plans": "Gespeicherte Pläne",
  "as JSON": "als JSON",
  "None yet.": "Noch keine.",
  "No city": "Keine Stadt",
};

function byCode({ code, limit }: CodedIssue): string {
  switch (code) {
    case "required":
      return "ist ein Pflichtfeld";
    case "ambiguous":
      return "ist mehrdeutig: Zahlen bitte wie 1234.5 schreiben";
    // A bound on a length has the same codes. In these types it brings its own message.
    case "min":
      return `muss mindestens ${limit} sein`;
    case "max":
      return `darf höchstens ${limit} sein`;
    case "int":
      return "muss eine ganze Zahl sein";
    case "email":
      return "muss eine E-Mail-Adresse sein";
    default:
      return "ist ungültig";
  }
}

export const german: Language = {
  code: "de",
  name: "Deutsch",
  texts,
  explain: (issue) => texts[issue.message] ?? byCode(issue),
};
