import { isDate } from "../shared/values";
import { expected, expectedLike, fail } from "./faults";
import type { Key, Path } from "./types";

export const ISO_DATE =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/i;

function validDate(value: unknown, parent: Path, key?: Key): Date | undefined {
  if (!isDate(value)) return expected("Date", value, parent, key);
  return Number.isFinite(value.getTime()) ? value : fail("expected Date, got an invalid date", parent, key);
}

export function checkDate(value: unknown, parent: Path, key?: Key): Date | undefined {
  const date = validDate(value, parent, key);
  return date && new Date(date.getTime());
}

export function writeDate(value: unknown, parent: Path, key?: Key): string | undefined {
  return validDate(value, parent, key)?.toJSON();
}

export function readDate(value: unknown, parent: Path, key?: Key): Date | undefined {
  const parts = typeof value === "string" && ISO_DATE.exec(value);
  return parts ? dateFrom(parts, parent, key) : expectedLike("ISO date string", value, parent, key);
}

/** Engines differ on what `new Date(text)` accepts, and some roll February 30 over, so the parts are checked here. */
export function dateFrom(parts: string[], parent: Path, key?: Key): Date | undefined {
  const [text, , , , time, , , fraction = "", zone, sign] = parts;
  if (time && !zone)
    return fail(`ambiguous date "${text}": it has a time but no Z or offset`, parent, key, "ambiguous");
  const part = (index: number): number => Number(parts[index] ?? 0);
  const month = part(2) - 1;
  const [hour, minute, second, zoneHour, zoneMinute] = [part(4), part(5), part(6), part(10), part(11)];
  const date = new Date(0);
  date.setUTCFullYear(part(1), month, part(3));
  const isReal =
    date.getUTCMonth() === month &&
    hour < 24 &&
    minute < 60 &&
    second < 60 &&
    zoneHour < 24 &&
    zoneMinute < 60;
  const offset = (sign === "-" ? -1 : 1) * (zoneHour * 60 + zoneMinute);
  const instant = date.setUTCHours(hour, minute - offset, second, Number(`${fraction}00`.slice(0, 3)));
  return isReal && Number.isFinite(instant) ? date : fail(`impossible date "${text}"`, parent, key);
}
