/** What converts one variable in place. */
export interface Steps {
  /** Statements that come first. */
  before?: string[];
  /** Conditions, any of which makes the fast path give up. */
  fails?: string[];
}

export function codeOf({ before = [], fails = [] }: Steps): string {
  return [...before, ...(fails.length > 0 ? [`if (${fails.join(" || ")}) return;`] : [])].join("\n");
}

/** `steps`, taken only if `condition` holds. */
export function onlyIf(condition: string, steps: Steps): Steps {
  if (steps.before?.length) return { before: [`if (${condition}) { ${codeOf(steps)} }`] };
  return steps.fails?.length ? { fails: [`${condition} && (${steps.fails.join(" || ")})`] } : {};
}

/** `steps`, once none of `fails` has held. */
export function after(fails: string[], steps: Steps): Steps {
  if (fails.length === 0) return steps;
  if (steps.before?.length) return { ...steps, before: [codeOf({ fails }), ...steps.before] };
  return { fails: [...fails, ...(steps.fails ?? [])] };
}
