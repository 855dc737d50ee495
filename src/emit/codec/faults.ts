// How emitted code reports a value that does not fit. Nothing is spent on a path until then.
import { oneOf } from "../../errors";
import type { Output } from "../module/output";
import { quote } from "../code/snippets";
import { DEPTH_LIMIT, isArray, kindOf, TOO_DEEP } from "../code/values";
import type { At, Conversion } from "./conversion";

/** The most faults that are kept, by `validate` and for each member of a union that is tried. */
export const FAULT_LIMIT = 100;

/** An expression that reports `message`, which is code, and is `undefined`. `further` is a path below `at`. */
export function fail(out: Output, message: string, at: At, further?: string): string {
  const helper = out.shared(
    "fail",
    () => `(message, parent, key, path = []) {
      let at = { parent, key };
      for (; typeof at !== "function"; at = at.parent) if (at.key !== void 0) path = [at.key, ...path];
      at(message, path);
    }`,
    "fault",
  );
  return `${helper}(${message}, ${at}${further ? `, ${further}` : ""})`;
}

/** As `fail`, with "expected …, got …". With `showsValue`, a wrong string, number or boolean is quoted. */
export function expected(
  { out, mode }: Conversion,
  what: string,
  value: string,
  at: At,
  showsValue = false,
): string {
  const quoted = (text: string): string => `${out.global("JSON")}.stringify(${text}.slice(0, 60))`;
  if (mode === "form") {
    const body = (): string => `(what, text, parent, key) {
      if (text !== void 0) ${fail(out, `text ? \`expected \${what}, got \${${quoted("text")}}\` : "is required"`, "parent, key")};
    }`;
    return `${out.shared("expectedText", body)}(${what}, ${value}, ${at})`;
  }
  const helper = out.shared(
    "expected",
    () => `(what, value, parent, key, showsValue) {
      let got = value === null ? "null" : ${isArray(out, "value")} ? "array" : typeof value;
      if (got === "object" && what.includes("object")) got = ${kindOf(out, "value")};
      if (got === "string" && showsValue) got = ${quoted("value")};
      if (got === "number" ? showsValue || value - value !== 0 : got === "boolean" && showsValue) got = value;
      ${fail(out, "`expected ${what}, got ${got}`", "parent, key")};
    }`,
  );
  return `${helper}(${what}, ${value}, ${at}${showsValue ? ", true" : ""})`;
}

export const MOST_LISTED = 12;
export const LISTED_OF_MANY = 10;

/** Code for the `what` of `expected`. */
export function describe(words: string[]): string {
  const distinct = [...new Set(words)];
  return quote(
    distinct.length > MOST_LISTED
      ? `one of ${distinct.slice(0, LISTED_OF_MANY).join(", ")} and ${distinct.length - LISTED_OF_MANY} more`
      : oneOf(distinct) || "no value",
  );
}

export const show = (value: unknown): string =>
  typeof value === "string" ? JSON.stringify(value) : String(value);

/** Code for the message of `error`, which the user's code threw. */
export const MESSAGE_OF_ERROR = "`${error?.message ?? error}`";

/** The function that `encode` and `decode` are told of faults with. Each call has its own, for the stack trace. */
export function throwFault(out: Output, key: string, title: string): string {
  const messageAt = out.shared(
    "messageAt",
    () => `(path, message) {
      const steps = path.map((key, index) => typeof key === "string" && /^[A-Za-z_$][\\w$]*$/.test(key) ? (index ? "." : "") + key : "[" + ${out.global("JSON")}.stringify(key) + "]");
      return path.length > 0 ? steps.join("") + ": " + message : message;
    }`,
  );
  const body = (): string => `(message, path) {
    const error = new ${out.global("TypeError")}(${messageAt}(path, message));
    error.path = path;
    throw error;
  }`;
  return out.shared(`reject${title}`, body, `reject ${key}`);
}

/** Code for the path one level down in data that can be nested without bound. */
export function descend(out: Output): string {
  const error = `${out.global("Object")}.assign(new ${out.global("TypeError")}(${TOO_DEEP}), { path: [] })`;
  const helper = out.shared(
    "descend",
    () => `(parent, key) {
      if (parent.depth >= ${DEPTH_LIMIT}) throw ${error};
      return { parent, key, depth: parent.depth + 1, run: parent.run };
    }`,
  );
  return `${helper}(parent, key)`;
}
