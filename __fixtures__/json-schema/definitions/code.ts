import { schema } from "record.macro";

interface Place {
  city: string;
}
type Leg = { by: "train"; /** Where it starts. */ from: Place; to: Place } | { by: "several"; legs: Leg[] };

export const { jsonSchema } = schema<Leg>({ strict: true, jsonSchema: true });
