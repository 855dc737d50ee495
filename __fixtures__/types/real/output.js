import { z } from "zod";
const Schema = z.object({
  name: z.string(),
  age: z.number().optional(),
  id: z.string()
});
export const button = {
  type: "submit",
  "aria-label": "Save"
};
export const inferred = {
  name: "Ada",
  age: void 0,
  id: "1"
};
const Extended = Schema.extend({
  nick: z.string().optional(),
  city: z.string()
});
export const extended = ["name", "age", "id", "nick", "city"];
export const imported = {
  id: 1,
  owner: "Ada",
  closed: void 0
};
