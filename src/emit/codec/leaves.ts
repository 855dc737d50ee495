// Checks and conversions of the values that hold no declared structure.
import type { Output } from "../output";
import { hasOwn } from "../snippets";
import { atKey, descend, expected, isArray, isDate, isPlain, put, refuse } from "../value-tests";

export type Direction = "encode" | "decode";
export type Leaf = "string" | "number" | "boolean" | "bigint" | "date" | "unknown";

/** The name of the function that checks and converts a leaf. */
export function leafFunction(out: Output, direction: Direction, kind: Leaf): string {
  const fail = (what: string, showsValue?: boolean): string =>
    expected(out, `"${what}"`, "value", showsValue);
  switch (kind) {
    case "string":
    case "boolean":
      return out.shared(kind, () => `(value) { return typeof value === "${kind}" ? value : ${fail(kind)}; }`);
    case "number":
      return out.shared(kind, () => `(value) { return ${checkedNumber(out, "value")}; }`);
    case "bigint":
      return direction === "encode"
        ? out.shared(
            "writeBigInt",
            () => `(value) { return typeof value === "bigint" ? value.toString() : ${fail("bigint")}; }`,
          )
        : out.shared(
            "readBigInt",
            () => `(value) {
              return typeof value === "string" && /^-?\\d+$/.test(value) ? ${out.global("BigInt")}(value) : ${fail("decimal string", true)};
            }`,
          );
    case "date":
      return direction === "encode" ? writeDate(out) : readDate(out);
    case "unknown":
      return anyJson(out);
  }
}

/** Code that checks a number, by way of the variable `value`. Adding 0 turns -0, which JSON cannot write, into 0. */
export function checkedNumber(out: Output, source: string): string {
  const given = source === "value" ? source : `value = ${source}`;
  return `${out.global("Number")}.isFinite(${given}) ? value + 0 : ${expected(out, '"number"', "value")}`;
}

function writeDate(out: Output): string {
  return out.shared(
    "writeDate",
    () => `(value) {
      if (!(${isDate("value")})) ${expected(out, '"Date"', "value")};
      return value.toJSON() ?? ${refuse(out, '"expected Date, got an invalid date"')};
    }`,
  );
}

// Engines differ on what `new Date(text)` accepts, and some roll February 30 over, so the parts are checked here.
// `Date.UTC` reads the years 0 to 99 as 19xx; `shift` moves them one 400-year calendar cycle on, and back.
function readDate(out: Output): string {
  const date = out.global("Date");
  const quoted = `${out.global("JSON")}.stringify(value)`;
  return out.shared(
    "readDate",
    () => `(value) {
      const parts = typeof value === "string" &&
        /^(\\d{4}|[+-]\\d{6})-(\\d\\d)-(\\d\\d)(?:[T ](\\d\\d):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d+))?)?(?:(Z)|([+-])(\\d\\d)(?::?(\\d\\d))?)?)?$/i.exec(value);
      if (!parts) ${expected(out, '"ISO date string"', "value", true)};
      if (parts[4] && !parts[8] && !parts[9]) ${refuse(out, `"ambiguous date " + ${quoted} + ": it has a time but no Z or offset"`)};
      const year = +parts[1], month = +parts[2], day = +parts[3];
      const hour = +(parts[4] ?? 0), minute = +(parts[5] ?? 0), second = +(parts[6] ?? 0);
      const offsetHour = +(parts[10] ?? 0), offsetMinute = +(parts[11] ?? 0);
      const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
      const days = [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
      const offset = (offsetHour * 60 + offsetMinute) * (parts[9] === "-" ? -1 : 1);
      const milliseconds = parts[7] ? +(parts[7] + "00").slice(0, 3) : 0;
      const shift = year >= 0 && year < 100 ? 1 : 0;
      const time = ${date}.UTC(year + shift * 400, month - 1, day, hour, minute - offset, second, milliseconds) - shift * 126227808e5;
      if (day >= 1 && day <= days && hour < 24 && minute < 60 && second < 60 && offsetHour < 24 && offsetMinute < 60 && time === time) {
        return new ${date}(time);
      }
      ${refuse(out, `"impossible date " + ${quoted}`)};
    }`,
  );
}

/** A checked copy of data whose type is `unknown` or `any`. It is the same in both directions. */
function anyJson(out: Output): string {
  return out.shared(
    "json",
    (self) => `(value, depth) {
      if (value === null || typeof value === "string" || typeof value === "boolean") return value;
      if (typeof value === "number") return ${leafFunction(out, "encode", "number")}(value);
      const isList = ${isArray(out, "value")};
      if (!isList && !${isPlain(out, "value")}) ${expected(out, '"plain JSON data"', "value")};
      ${descend(out)}
      const result = isList ? [] : {};
      let at;
      ${atKey(
        out,
        "at",
        `if (isList) for (at = 0; at < value.length; at++) result.push(${self}(value[at], depth));
        else for (at in value) if (${hasOwn("value", "at")} && value[at] !== void 0) ${put(out, "result", "at", `${self}(value[at], depth)`)}`,
      )}
      return result;
    }`,
  );
}
