// Code that reports a value that does not fit. Each piece is an expression whose value is `undefined`.
import { listWords } from "../../runtime/convert/choices";
import { quote } from "../code/snippets";
import type { At, Conversion } from "./conversion";

export const fail = ({ out }: Conversion, message: string, at: At): string =>
  out.call("fail", quote(message), at);

export const expected = ({ out }: Conversion, what: string, value: string, at: At): string =>
  out.call("expected", quote(what), value, at);

/** Code for the `what` of `expected`. */
export const describe = (words: string[]): string => quote(listWords([...new Set(words)]));

export const show = (value: unknown): string =>
  typeof value === "string" ? JSON.stringify(value) : String(value);
