// Checks and conversions of the values that hold no declared structure.
import { patternText } from "../../model/pattern";
import type { LeafShape, Shape } from "../../model/shape";
import { matches } from "../code/patterns";
import { hasOwn, literal, quote } from "../code/snippets";
import { isArray, isDate, isPlain, kindOf, put } from "../code/values";
import { type At, type Conversion, HERE } from "./conversion";
import { dateFromText } from "./dates";
import { descend, expected, fail, show } from "./faults";
import { once } from "./shared-input";

/** The pattern that a string has to fit. Only a schema checks one: stored data may break it. */
export const patternIn = ({ plan }: Conversion, shape: Shape): LeafShape["pattern"] =>
  plan.isSchema && shape.kind === "string" ? shape.pattern : undefined;

/** A check that is short enough to stand where the value is used, if `shape` has one. */
export function checkInPlace(
  conversion: Conversion,
  shape: Shape,
  source: string,
  at: At,
): string | undefined {
  const isName = /^\w+$/.test(source);
  const [given, value] = isName ? [source, source] : [`(value = ${source})`, "value"];
  const otherwise = (what: string, showsValue?: boolean): string =>
    expected(conversion, quote(what), value, at, showsValue);
  if (shape.kind === "literal" && typeof shape.value !== "bigint")
    return `${given} === ${literal(shape.value)} ? ${value} : ${otherwise(show(shape.value), true)}`;
  // Adding 0 turns -0, which JSON cannot write, into 0.
  if (shape.kind === "number")
    return `${conversion.out.global("Number")}.isFinite(${given}) ? ${value} + 0 : ${otherwise("number")}`;
  if ((shape.kind !== "string" && shape.kind !== "boolean") || patternIn(conversion, shape)) return undefined;
  return `typeof ${given} === "${shape.kind}" ? ${value} : ${otherwise(shape.kind)}`;
}

/** The name of the function that checks and converts a leaf of JSON or of a value. */
export function leafFunction(conversion: Conversion, shape: LeafShape): string {
  const { out, mode, variant } = conversion;
  const define = (name: string, body: () => string): string =>
    out.shared(name, () => `(value, parent, key) { ${body()} }`);
  const wrong = (what: string, showsValue?: boolean): string =>
    expected(conversion, quote(what), "value", HERE, showsValue);
  const verb = mode === "encode" ? "write" : mode === "json" ? "read" : "check";

  switch (shape.kind) {
    case "bigint":
      if (mode !== "json") {
        const result = mode === "encode" ? "value.toString()" : "value";
        return define(
          `${verb}BigInt`,
          () => `return typeof value === "bigint" ? ${result} : ${wrong("bigint")};`,
        );
      }
      return define(variant.exactBigInts ? "readBigIntText" : "readBigInt", () => {
        const isInteger = variant.exactBigInts ? "" : ` || ${out.global("Number")}.isSafeInteger(value)`;
        return `return (typeof value === "string" && /^-?\\d+$/.test(value))${isInteger} ? ${out.global("BigInt")}(value) : ${wrong("decimal string", true)};`;
      });
    case "date":
      return define(`${verb}Date`, () => {
        if (mode === "json") return dateFromText(conversion, "value");
        const invalid = fail(out, '"expected Date, got an invalid date"', HERE);
        return `if (!(${isDate("value")})) return ${wrong("Date")};
          return ${mode === "encode" ? `value.toJSON() ?? ${invalid}` : `value.getTime() > -Infinity ? new ${out.global("Date")}(value.getTime()) : ${invalid}`};`;
      });
    case "url":
      return define(`${verb}Url`, () => {
        if (mode === "json") return urlFromText(conversion, "value");
        const result = mode === "encode" ? "value.href" : `new ${out.global("URL")}(value.href)`;
        return `return ${kindOf(out, "value")} === "URL" ? ${result} : ${wrong("URL")};`;
      });
    case "file":
      return define(
        `check${shape.name}`,
        () => `return ${isFile(conversion, shape, "value")} ? value : ${wrong(shape.name ?? "")};`,
      );
    case "unknown":
      return mode === "value" ? out.shared("asIs", () => "(value) { return value; }") : anyJson(conversion);
    default: {
      const pattern = patternIn(conversion, shape);
      if (!pattern)
        return define(shape.kind, () => `return ${checkInPlace(conversion, shape, "value", HERE)};`);
      return out.helper(`pattern ${JSON.stringify(pattern)}`, "readPattern", (name) => {
        return `function ${name}(value, parent, key) {
          if (typeof value !== "string") return ${wrong("string")};
          return ${matches(out, pattern, "value")} ? value : ${wrong(patternText(pattern), true)};
        }`;
      });
    }
  }
}

export function isFile({ out }: Conversion, { name }: LeafShape, value: string): string {
  return name === "File" ? `${kindOf(out, value)} === "File"` : `/^(Blob|File)$/.test(${kindOf(out, value)})`;
}

/** Statements that return the URL in the variable `text`. */
export function urlFromText(conversion: Conversion, text: string): string {
  return `try {
      if (typeof ${text} === "string") return new ${conversion.out.global("URL")}(${text});
    } catch {}
    return ${expected(conversion, '"absolute URL"', text, HERE, true)};`;
}

/** A checked copy of data whose type is `unknown` or `any`. It is the same in both directions. */
export function anyJson(conversion: Conversion): string {
  const { out, plan } = conversion;
  return out.shared(plan.isSchema ? "checkJson" : "json", (self) => {
    const inner = (key: string): string => once(conversion, self, `value[${key}], path, ${key}`);
    return `(value, parent, key) {
      if (value === null || typeof value === "string" || typeof value === "boolean") return value;
      if (typeof value === "number") return ${checkInPlace(conversion, { kind: "number" }, "value", HERE)};
      const isList = ${isArray(out, "value")};
      if (!isList && !${isPlain(out, "value")}) return ${expected(conversion, '"plain JSON data"', "value", HERE)};
      const path = ${descend(out)};
      const result = isList ? [] : {};
      if (isList) for (let index = 0; index < value.length; index++) result.push(${inner("index")});
      else for (const name in value) if (${hasOwn("value", "name")} && value[name] !== void 0) ${put(out, "result", "name", inner("name"))}
      return result;
    }`;
  });
}
