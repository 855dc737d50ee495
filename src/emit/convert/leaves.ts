// Checks and conversions of the values that hold no declared structure.
import type { Mode } from "../../model/codec-plan";
import { patternText } from "../../model/pattern";
import type { LeafShape, Shape } from "../../model/shape";
import { matches } from "../code/patterns";
import { literal, quote } from "../code/snippets";
import type { RuntimeName } from "../module/linker";
import { choicesOf, listOf } from "./choices";
import { type At, type Conversion, HERE, readOnce } from "./conversion";
import { describe, expected, show } from "./faults";

type Leaves = Partial<Record<Shape["kind"], RuntimeName>>;
const PRIMITIVES: Leaves = { string: "string", number: "number", boolean: "boolean" };
const LEAVES: Record<Mode, Leaves> = {
  encode: { ...PRIMITIVES, bigint: "writeBigInt", date: "writeDate", url: "writeUrl", unknown: "anyJson" },
  json: { ...PRIMITIVES, bigint: "readBigInt", date: "readDate", url: "readUrl", unknown: "anyJson" },
  value: { ...PRIMITIVES, bigint: "checkBigInt", date: "checkDate", url: "checkUrl", unknown: "asIs" },
  form: {
    string: "formText",
    number: "formNumber",
    boolean: "formCheckbox",
    bigint: "formBigInt",
    date: "formDate",
    url: "formUrl",
    unknown: "formUnknown",
  },
};

/** The pattern that a string has to fit. Only a schema checks one: stored data may break it. */
export const patternIn = ({ plan }: Conversion, shape: Shape): LeafShape["pattern"] =>
  plan.isSchema && shape.kind === "string" ? shape.pattern : undefined;

/** The built-in class whose instances `shape` takes as they are. */
export const classOf = (shape: Shape): string | undefined =>
  shape.kind === "file" ? (shape.name ?? "File") : shape.kind === "opaque" ? shape.builtIn : undefined;

/** The name of the function that converts `shape`, if it is a leaf. */
export function leafFunction(conversion: Conversion, shape: Shape): string | undefined {
  const { out, mode, variant } = conversion;
  const pattern = patternIn(conversion, shape);
  const leaf = pattern ? undefined : LEAVES[mode][shape.kind];
  if (leaf) return out.runtime(leaf === "readBigInt" && variant.exactBigInts ? "readBigIntText" : leaf);
  if (!pattern || mode === "form") return undefined;
  return out.helper(`pattern ${JSON.stringify(pattern)}`, "readPattern", (name) => {
    const mismatch = out.call("expectedLike", quote(patternText(pattern)), "value", HERE);
    return `function ${name}(value, parent, key) {
      if (typeof value !== "string") return ${expected(conversion, "string", "value", HERE)};
      return ${matches(out, pattern, "value")} ? value : ${mismatch};
    }`;
  });
}

/** A check that is short enough to stand where the value is used, if `shape` has one. */
export function checkInPlace(
  conversion: Conversion,
  shape: Shape,
  source: string,
  at: At,
): string | undefined {
  const [given, value] = readOnce(source);
  const otherwise = (): string => expected(conversion, shape.kind, value, at);
  if (shape.kind === "literal" && typeof shape.value !== "bigint")
    return `${given} === ${literal(shape.value)} ? ${value} : ${conversion.out.call("expectedChoice", quote(show(shape.value)), value, at)}`;
  // Adding 0 turns -0, which JSON cannot write, into 0.
  if (shape.kind === "number") return `Number.isFinite(${given}) ? ${value} + 0 : ${otherwise()}`;
  if ((shape.kind !== "string" && shape.kind !== "boolean") || patternIn(conversion, shape)) return undefined;
  return `typeof ${given} === "${shape.kind}" ? ${value} : ${otherwise()}`;
}

/** A call of the runtime that converts one of `members` with no function of the module's own, if there is one. */
export function shortCall(
  { out, mode }: Conversion,
  members: Shape[],
  source: string,
  at: At,
): string | undefined {
  const [only, another] = members;
  const name = mode === "value" && only && !another ? classOf(only) : undefined;
  if (name) return out.call("checkInstance", quote(name), source, at);
  const choices = choicesOf({ kind: "union", members });
  if (!choices) return undefined;
  const isWord = (choice: unknown): boolean => typeof choice === "string" && choice === choice.trim();
  if (mode === "form" && !choices.every(isWord)) return undefined;
  return out.call(
    mode === "form" ? "formChoice" : "oneOf",
    listOf(choices),
    describe(choices.map(show)),
    source,
    at,
  );
}
