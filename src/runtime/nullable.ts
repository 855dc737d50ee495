/** The `throw` of `Nullable.getOrThrow`, as an expression. */
export function throwMissing(message: string): never {
  throw new Error(message);
}
