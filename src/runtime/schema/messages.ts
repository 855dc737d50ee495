// The user's own messages, in place of ours.
import { report } from "../convert/faults";
import type { Fault, Link } from "../convert/types";

export type Translate = (fault: Fault) => string | undefined;

/** `path`, for a field that has its own `message` for a value that is missing or of the wrong type. */
export function withMessage(path: Link, message: string): Link {
  return { parent: (fault) => report(retold(fault, 1, message), path), depth: path.depth, run: path.run };
}

/** @param steps The length of the path of a fault in the field itself. */
function retold(fault: Fault, steps: number, message: string): Fault {
  const { code, path, cause } = fault;
  if (path.length > steps) return fault;
  if (cause)
    return { ...fault, cause: { ...cause, faults: cause.faults.map((inner) => retold(inner, 0, message)) } };
  return code === "required" || code === "type" || code === "choice" ? { ...fault, message } : fault;
}

/** `validate` never throws, so an issue for which `messages` does keeps the message that it has. */
export function safely(messages: Translate | undefined): Translate {
  return (fault) => {
    try {
      const message = messages?.({ ...fault, path: [...fault.path] });
      return typeof message === "string" ? message : undefined;
    } catch {
      return undefined;
    }
  };
}
