import { startRun, throwFault } from "./convert/calls";
import type { Fault, Hooks, Read } from "./convert/types";

/** Either member of a codec. The error is made here, so that its stack trace reaches the user's call. */
export function convert(read: Read, input: unknown, hooks?: Hooks): unknown {
  let first: Fault | undefined;
  try {
    return read(
      input,
      startRun((fault) => throwFault((first = fault)), { hooks }),
    );
  } catch (error) {
    throw first && error === first
      ? Object.assign(new TypeError(messageAt(first)), { path: first.path })
      : error;
  }
}

/** The message of what `encode` and `decode` throw. */
export function messageAt({ path, message }: Fault): string {
  const steps = path.map((key, index) => {
    const isName = typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key);
    return isName ? (index > 0 ? `.${key}` : key) : `[${JSON.stringify(key)}]`;
  });
  return path.length > 0 ? `${steps.join("")}: ${message}` : message;
}
