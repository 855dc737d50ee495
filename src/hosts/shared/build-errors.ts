/** The files that a failed expansion rests on. */
export function dependenciesOfError(error: unknown): string[] {
  return (error as { dependencies?: string[] } | undefined)?.dependencies ?? [];
}

/** A mistake in the user's code has its own frame. Some hosts would print this package's stack after it. */
export function withoutStack(error: unknown): Error {
  const { name, message, code } = error as NodeJS.ErrnoException;
  const isUsers = name === "MacroError" || code === "BABEL_PARSE_ERROR";
  return isUsers ? Object.assign(error as Error, { stack: `${name}: ${message}` }) : (error as Error);
}
