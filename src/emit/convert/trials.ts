// Unions that no tag decides, whose members runtime/convert/trials.ts tries one by one.
import { type CodecPlan, fieldsOf } from "../../model/codec-plan";
import { OverlapFinder } from "../../model/overlap";
import { allows, isObject, pathsFrom, type Shape } from "../../model/shape";
import { quote } from "../code/snippets";
import { type Conversion, HERE } from "./conversion";

const hasBigInt = (_plan: CodecPlan, shape: Shape): boolean =>
  shape.kind === "bigint" || (shape.kind === "literal" && typeof shape.value === "bigint");

/** Where a `null` is read as absent and leaves no key, it cannot be told from one that was dropped. */
const omitsNull = (plan: CodecPlan, shape: Shape): boolean =>
  isObject(shape) &&
  (plan.layoutOf(shape).omittable.length > 0 ||
    shape.indexes.some(({ value }) => allows(value, "undefined")));

const hasRename = (plan: CodecPlan, shape: Shape): boolean =>
  isObject(shape) && fieldsOf(plan, shape).some(({ name, wireName }) => name !== wireName);

/** Code that converts `input` as the best of `candidates`. */
export function bestOf(conversion: Conversion, candidates: Shape[]): string {
  const { out, plan, mode } = conversion;
  const holds = (test: typeof hasBigInt): boolean =>
    candidates.some((shape) => conversion.holds(shape, test));
  const isNumberTaken =
    mode === "json" &&
    holds(hasBigInt) &&
    new OverlapFinder(plan, true).find({ kind: "union", members: candidates }) !== undefined;
  const writer = isNumberTaken ? conversion.with({ exactBigInts: true }) : conversion;
  // The nulls that stand for absent fields are not data, so the choice is made without them.
  const judge = writer.with({ padsWithNull: false });
  const functionsOf = (owner: Conversion): string =>
    `[${candidates.map((shape) => owner.functionOf(shape)).join(", ")}]`;
  const traits = [
    mode !== "value" && holds(hasRename) ? `renames: ${renamesIn(conversion, candidates)}` : "",
    mode === "json" && holds(omitsNull) ? "omitsNull: true" : "",
    judge === writer ? "" : `writers: ${functionsOf(writer)}`,
  ].filter(Boolean);
  return out.call(
    "bestOf",
    functionsOf(judge),
    "input",
    HERE,
    traits.length > 0 ? `{ ${traits.join(", ")} }` : undefined,
  );
}

function renamesIn({ plan, mode }: Conversion, members: Shape[]): string {
  const objects = [...pathsFrom({ kind: "union", members }).keys()].filter(isObject);
  const pairs = objects
    .flatMap((shape) => fieldsOf(plan, shape))
    .filter(({ name, wireName }) => name !== wireName)
    .map(({ name, wireName }) => (mode === "encode" ? [name, wireName] : [wireName, name]));
  return `[${[...new Set(pairs.map((pair) => `[${pair.map(quote).join(", ")}]`))].join(", ")}]`;
}
