// A default that is the user's own value, and has fields with defaults of their own.
import { copyOf } from "../paths/copy";
import { readField } from "../record/by-name";
import { type Fields, put } from "../shared/values";
import { partsOf } from "./blame";
import type { Read } from "./types";

/** @param complete Rebuilds the default from its type, with the inner defaults. Only those are taken from it. */
export function completed(compute: Read, complete: Read): Read {
  return (input, parent, key) => {
    const given = compute(input, parent, key);
    return withAdded(given, complete(given, parent, key));
  };
}

/** `given`, with the values that only `rebuilt` has. A part that lacks none stays the same object. */
function withAdded(given: unknown, rebuilt: unknown): unknown {
  const parts = given !== undefined && given !== rebuilt && partsOf(rebuilt);
  if (!parts) return rebuilt;
  const own = (parts === rebuilt ? given : partsOf(given)) as Fields;
  let copy: Fields | undefined;
  for (const [key, part] of Object.entries(parts)) {
    const old = readField(own, key);
    const value = withAdded(old, part);
    if (!Object.is(value, old)) put((copy ??= copyOf(own) as Fields), key, value);
  }
  if (!copy || parts === rebuilt) return copy ?? given;
  return rebuilt instanceof Set ? new Set(copy as never) : new Map(copy as never);
}
