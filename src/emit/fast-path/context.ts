// A fast path is flat code for good input of the common kinds:
//
//   function _fastUser(input) {
//     if (input?.constructor !== Object && !_isRecord(input)) return;
//     let { mail, tags } = input;
//     if (typeof mail !== "string" || !_isEmail(mail)) return;
//     if ((tags = _fastStringList(tags)) === void 0) return;
//     return { mail, tags };
//   }
//
// On anything else it gives up, by returning nothing or by throwing, and the description decides. It calls none of
// the user's functions, so they never run twice. This file has what the files that write one share.
import type { Conversion, Slot } from "../../model/conversion";
import type { RuntimeName } from "../../model/runtime-name";
import type { Shape } from "../../model/shape";
import type { Output } from "../module/output";

/** For a member of a union, whose input is known to be an object: code for the tags that are known too, by key. */
export type Tags = Record<string, string>;

export interface Context {
  readonly out: Output;
  readonly conversion: Conversion;
  /** Statements that convert `variable` in place, which stands in `slot` and is present. */
  present(slot: Slot, variable: string): string;
  /** The same, for one that may be absent. */
  slot(slot: Slot, variable: string): string;
  /** Statements that return the conversion of `input`. */
  returning(shape: Shape, tags?: Tags): string;
}

/** A read in a shared helper meets every type of the app and is slow, so the usual case is settled here. */
export const unlessObject = (out: Output, test: RuntimeName): string =>
  `if (${test === "isRecord" ? "input?.constructor !== Object && " : ""}!${out.call(test, "input")}) return;`;
