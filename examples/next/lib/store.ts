import type { Plan } from "./types";

declare global {
  var savedPlans: Plan[] | undefined;
}

/** Stands in for a database. It is global because pages and route handlers are bundled apart. */
export const plans = (globalThis.savedPlans ??= []);
