// Reporting a value that does not fit. Nothing is spent on its path until then.
import { kindOf } from "../shared/values";
import type { Fault, Key, Link, Path } from "./types";

/** The most faults that are kept, by `validate` and for each member of a union that is tried. */
export const FAULT_LIMIT = 100;

/** The path of the values inside the object or list that is under `key` of `parent`. */
export function below(parent: Link, key?: Key): Link {
  return { parent, key, depth: parent.depth + 1, run: parent.run };
}

/** `fault.path` starts below the value. The way to the value is put before it. */
export function report(fault: Fault, parent: Path, key?: Key): undefined {
  const above: Key[] = [];
  let at: Path = { parent, key };
  for (; typeof at !== "function"; at = at.parent) if (at.key !== undefined) above.push(at.key);
  fault.path = [...above.reverse(), ...fault.path];
  at(fault);
}

export function fail(message: string, parent: Path, key?: Key, code = "type"): undefined {
  return report({ code, path: [], message }, parent, key);
}

export function expected(what: string, value: unknown, parent: Path, key?: Key): undefined {
  let got = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  if (got === "object" && what.includes("object")) got = kindOf(value);
  if (typeof value === "number" && !Number.isFinite(value)) got = String(value);
  return fail(`expected ${what}, got ${got}`, parent, key, value === undefined ? "required" : "type");
}

/** As `expected`, where the type of a wrong value says too little. A string, number or boolean is shown. */
export function expectedLike(
  what: string,
  value: unknown,
  parent: Path,
  key?: Key,
  code = "type",
): undefined {
  const isShown = typeof value === "string" || typeof value === "number" || typeof value === "boolean";
  if (!isShown) return expected(what, value, parent, key);
  return fail(
    `expected ${what}, got ${typeof value === "string" ? quoted(value) : value}`,
    parent,
    key,
    code,
  );
}

export function quoted(text: string): string {
  return JSON.stringify(text.slice(0, 60));
}

/** The message of what the user's code threw. */
export function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error);
}
