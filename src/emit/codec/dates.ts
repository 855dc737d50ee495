import { type Conversion, HERE } from "./conversion";
import { expected, fail } from "./faults";

const ISO_DATE = String.raw`/^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/i`;

/**
 * Statements that return the date in the variable `text`. Engines differ on what `new Date(text)` accepts, and some
 * roll February 30 over, so the parts are checked here.
 */
export function dateFromText(conversion: Conversion, text: string): string {
  const { out, mode } = conversion;
  const refuse = (kind: string, reason = ""): string =>
    fail(out, `\`${kind} date "\${${text}}"${reason}\``, HERE);
  const noDate = expected(conversion, '"ISO date string"', text, HERE, true);
  const unread =
    mode === "form"
      ? `/^\\d\\d?[-/.].{4,7}$/.test(${text}) ? ${refuse("ambiguous", ": write it as YYYY-MM-DD")} : ${noDate}`
      : noDate;
  return `const parts = ${mode === "form" ? "" : `typeof ${text} === "string" && `}${ISO_DATE}.exec(${text});
    if (!parts) return ${unread};
    const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = "", zone, sign = "", zoneHour = 0, zoneMinute = 0] = parts;
    if (hour && !zone) return ${refuse("ambiguous", ": it has a time but no Z or offset")};
    const date = new ${out.global("Date")}(0);
    date.setUTCFullYear(year, month - 1, day);
    const isReal = date.getUTCMonth() === month - 1 && hour < 24 && minute < 60 && second < 60 && zoneHour < 24 && zoneMinute < 60;
    
    return isReal && date.setUTCHours(hour - (sign + zoneHour), minute - (sign + zoneMinute), second, (fraction + "00").slice(0, 3)) > -Infinity ? date : ${refuse("impossible")};`;
}
