import { report } from "../convert/faults";
import { type Check, runCheck } from "../convert/checks";
import type { Fault, Key, Path } from "../convert/types";
import { type Group, groupsIn } from "./entries";
import { rowsIn } from "./lists";

/** As `runCheck`, for a value that was read from `group`. A check counts rows from 0, but a path has the form's indexes. */
export function runFormCheck(
  check: Check,
  value: unknown,
  parent: Path,
  key: Key | undefined,
  group: Group | undefined,
): unknown {
  const forward = (fault: Fault): void =>
    report({ ...fault, path: pathInForm(fault.path, value, group) }, parent, key);
  return runCheck(check, value, forward);
}

function pathInForm([step, ...rest]: Key[], value: unknown, group: Group | undefined): Key[] {
  if (step === undefined) return [];
  const rows = Array.isArray(value) ? rowsIn(group, () => {}) : undefined;
  // A list that has kept its gaps is longer than its rows.
  const row = rows?.length === (value as unknown[] | undefined)?.length ? rows?.[Number(step)] : undefined;
  const sent = row && String(row.key) !== String(step) ? row.key : step;
  return [
    sent,
    ...pathInForm(rest, (value as Record<Key, unknown> | undefined)?.[step], groupsIn(group)[sent]),
  ];
}
