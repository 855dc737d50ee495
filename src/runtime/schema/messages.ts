// The user's own messages in place of ours, and the codes that they go by.
import { startRun } from "../convert/calls";
import { report } from "../convert/faults";
import { chosen } from "../convert/nesting";
import type { Fault, Link, Read } from "../convert/types";
import { type Issue, issueOf } from "./validate";

type Translate = (fault: Fault) => string | undefined;

/** For a field that has its own `message`, which stands for its faults with one of `codes`. */
export function withMessage(message: string, read: Read, codes = ["type", "choice", "required"]): Read {
  /** @param steps The length of the path of a fault in the field itself. */
  const retold = (fault: Fault, steps: number): Fault => {
    const { code, path, cause } = fault;
    if (path.length > steps) return fault;
    if (cause)
      return { ...fault, cause: { ...cause, faults: cause.faults.map((inner) => retold(inner, 0)) } };
    return codes.includes(code) ? { ...fault, message } : fault;
  };
  // Made apart, so that the function below takes less of the stack at each level of deep data.
  const retelling = (parent: Link): Link =>
    startRun((fault) => report(retold(fault, 1), parent), parent.run, parent.depth);
  return (input, parent, key) => chosen(read, input, parent)(input, retelling(parent), key);
}

/** Adds `details` to the fault of a rule. */
export function detailed(details: Pick<Fault, "limit" | "subject">, rule: Read): Read {
  return (value, parent, key) => {
    const retell = (fault: Fault): void => report({ ...fault, ...details }, parent);
    return rule(value, startRun(retell, parent.run), key);
  };
}

/** Under `codes`, a fault is its own issue. */
export function codedIssueOf(fault: Fault): Issue {
  return fault;
}

/** `validate` never throws, so an issue for which `messages` does keeps the message that it has. */
export function translated(messages: Translate | undefined, toIssue = issueOf): (fault: Fault) => Issue {
  return (fault) => {
    try {
      const message = messages?.({ ...fault, path: [...fault.path] });
      if (typeof message === "string") return toIssue({ ...fault, message });
    } catch {
      // The old message stays.
    }
    return toIssue(fault);
  };
}
