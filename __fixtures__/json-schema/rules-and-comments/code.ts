import { schema } from "record.macro";
import type { Email, Int, Max, Min } from "record.macro/rules";

/** A seat at a talk. */
interface Ticket {
  /** Who gets the mail. */
  email: string & Email;
  seats: number & Int & Min<1> & Max<9>;
  /** @as ticket_kind */
  kind: "day" | "week";
  note?: string;
}

export const { jsonSchema } = schema<Ticket>({ from: "json", jsonSchema: { formats: true } });
