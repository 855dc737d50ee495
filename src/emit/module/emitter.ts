import type { types as T } from "@babel/core";
import type { Call } from "../../syntax";
import type { TypedSource } from "../../uses/use";
import type { Site } from "./output";

/** Emits the members of one descriptor, codec or `Nullable`. For `equals`, the one member is `""`. */
export interface Emitter {
  /** The member as a value. `hooks` is the object of the expressions in the call's options, if it has any. */
  value(member: string, hooks?: T.Expression): T.Expression;
  /** An object with `members`, where that is not a literal with the value of each. */
  whole?(members: readonly string[], hooks?: T.Expression): T.Expression | undefined;
  /** Told that the whole descriptor is needed as an object, and so every member. */
  noteWhole?(source: TypedSource): void;
  /** A call of the member, expanded in place. Without one, the call goes to `value`. */
  inline?(site: Site, member: string, call: Call): T.Expression | undefined;
}
