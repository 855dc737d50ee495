// Add a field to Meetup or Venue, and it shows in the form and in the JSON. A doc comment is its label.
import type { Email, Int, LowerCase, Max, Min, Pattern, Trim } from "record.macro/rules";

/** A rule may bring its own message. Any `string` can still be assigned to this type. */
type Name = string & Trim & Max<60, "must fit on the poster">;

export interface Meetup {
  /** Title */
  title: Name;
  /** Format */
  format: "Talk" | "Workshop" | "Social";
  /**
   * Date
   * @as starts_on
   */
  date: Date;
  /** Price in euros */
  price?: number & Min<0>;
  /** Contact email */
  contact?: string & Trim & LowerCase & Email;
}

export interface Venue {
  /** Name */
  name: Name;
  /** City */
  city?: Name;
  /** Seats */
  seats?: number & Int & Min<1> & Max<5000>;
  /**
   * Step-free access
   * @as step_free
   */
  stepFree: boolean;
}

export interface Plan {
  meetup: Meetup;
  venue: Venue;
  poster: { color?: string & Pattern<"^#[0-9a-f]{6}$"> };
}

/** What came of posting the form. Keys are the names of inputs, such as `venue.seats`. */
export interface Attempt {
  isSaved: boolean;
  typed: Partial<Record<string, string>>;
  messages: Partial<Record<string, string>>;
}
