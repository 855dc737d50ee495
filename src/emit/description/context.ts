// A description puts the functions of `src/runtime/` together, so that it reads like its type:
//
//   _object({ mail: _pipe(_string, _email()), age: _optional(_number), tags: _list(_string) })
//
// Each part is a `Read` of runtime/convert/types.ts. This file has what the files that write one share.
import type { Conversion, Slot, Variant } from "../../model/conversion";
import type { Shape } from "../../model/shape";
import type { Output } from "../module/output";

export interface Context {
  readonly out: Output;
  readonly conversion: Conversion;
  with(variant: Partial<Variant>): Context;
  /** The description of the values of `shape` that are present. A union has already checked the keys in `tags`. */
  describe(shape: Shape, tags?: string[]): string;
  /** The same, for a value that stands in `slot`. */
  present(slot: Slot): string;
  /** The description of all that may stand in `slot`, with the options of its field. */
  slot(slot: Slot): string;
}

/** Code that picks one of the user's expressions. */
export const hook = (path: string): string => `(hooks) => hooks.${path}`;

/** `open`, which gives the fields or the items of `shape`, with the count of depth if its data needs one. */
export const counted = ({ out, conversion }: Context, shape: Shape, open: string): string =>
  conversion.isUnbounded(shape) ? out.call("withinDepth", open) : open;
