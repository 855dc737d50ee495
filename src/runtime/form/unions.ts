// Finds the member of a union that the entries of a form are.
import { startRun } from "../convert/calls";
import { below } from "../convert/faults";
import type { Read } from "../convert/types";
import { type Case, membersByTag } from "../convert/unions";
import { type Group, groupsIn, type ReadGroup } from "./entries";
import { expectedEntry, formText, truthOf } from "./values";

interface TextMembers {
  /** The literals. Those that are words come first. */
  choices?: Iterable<unknown>;
  /** Each test gets the text without the spaces around it, and then as it was sent. */
  branches?: [test: (text: string, sent: string) => unknown, read: Read][];
  /** The code of the fault for a text that is none of them. */
  code?: string;
  /** Whether that fault shows the spaces around the text, since some member would keep them. */
  showsSpaces?: boolean;
}

/** A union whose members are each sent as one text. `what` names them. */
export function textUnion(
  what: string,
  { choices = [], branches = [], code, showsSpaces }: TextMembers,
): ReadGroup {
  const words = new Set<unknown>(choices);
  const others = [...words].filter((choice) => typeof choice !== "string" || choice !== choice.trim());
  return (group, parent, key) => {
    const sent = formText(group, parent, key);
    if (sent === undefined) return undefined;
    const text = sent.trim();
    if (words.has(text)) return text;
    const choice = others.find((one) =>
      typeof one === "boolean" ? truthOf(text) === one : String(one).trim() === text,
    );
    if (choice !== undefined) return choice;
    const read = branches.find(([test]) => test(text, sent))?.[1];
    return read
      ? read(group, parent, key)
      : expectedEntry(what, showsSpaces ? sent : text, parent, key, code);
  };
}

/**
 * A tag is read twice: in silence by `readTag` to choose the member, and aloud by `wrongTag` if it names none.
 *
 * @param fieldsOf Gives what the input has under each name.
 */
export function formTagged(
  name: string,
  cases: Case[],
  readTag: Read,
  wrongTag = readTag,
  fieldsOf: (group: Group | undefined) => Record<string, Group> = groupsIn,
): ReadGroup {
  const members = membersByTag(cases);
  return (group, parent, key) => {
    const tag = fieldsOf(group)[name];
    // A wrong tag gives `undefined`, as a missing one does, and that may name a member. Stray entries are the member's to report.
    let isWrong = false;
    const silently = startRun(({ code }) => (isWrong ||= code !== "unknown"), parent.run);
    const member = members.get(readTag(tag, silently));
    return member && !isWrong ? member(group, parent, key) : wrongTag(tag, below(parent, key), name);
  };
}
