// Add a field to Meetup or Venue, and it shows in the form and in the JSON. A doc comment is its label.

export interface Meetup {
  /** Title */
  title: string;
  /** Format */
  format: "Talk" | "Workshop" | "Social";
  /**
   * Date
   * @as starts_on
   */
  date: Date;
  /** Price in euros */
  price?: number;
}

export interface Venue {
  /** Name */
  name: string;
  /** City */
  city?: string;
  /** Seats */
  seats?: number;
  /**
   * Step-free access
   * @as step_free
   */
  stepFree: boolean;
}

export interface Plan {
  meetup: Meetup;
  venue: Venue;
  poster: { color?: string };
}

/** What came of posting the form. Keys are the names of inputs, such as `venue.seats`. */
export interface Attempt {
  isSaved: boolean;
  typed: Partial<Record<string, string>>;
  messages: Partial<Record<string, string>>;
}
