import type { types as T } from "@babel/core";
import type { Call } from "../../syntax";
import type { TypedSource } from "../../uses/use";
import type { Site } from "./output";

/** Emits the members of one descriptor, codec or `Nullable`. For `equals`, the one member is `""`. */
export interface Emitter {
  /** The member as a value. */
  value(member: string): T.Expression;
  /** An object of `members`, for a call whose options have functions that are needed at run time. */
  instance?(members: string[]): T.Expression;
  /** Told that the whole descriptor is needed as an object, and so every member. */
  noteWhole?(source: TypedSource): void;
  /** A call of the member, expanded in place. Without one, the call goes to `value`. */
  inline?(site: Site, member: string, call: Call): T.Expression | undefined;
}
