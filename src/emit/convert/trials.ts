// Unions that no tag decides, whose members runtime/convert/trials.ts tries one by one.
import { type CodecPlan, fieldsOf, tagsIn, objectOf } from "../../model/codec-plan";
import { OverlapFinder } from "../../model/overlap";
import { allows, isObject, pathsFrom, type Shape } from "../../model/shape";
import { literal, quote } from "../code/snippets";
import { type Conversion, HERE } from "./conversion";
import { describe, show } from "./faults";

const hasBigInt = (_plan: CodecPlan, shape: Shape): boolean =>
  shape.kind === "bigint" || (shape.kind === "literal" && typeof shape.value === "bigint");

/** Where a `null` is read as absent and leaves no key, it cannot be told from one that was dropped. */
const omitsNull = (plan: CodecPlan, shape: Shape): boolean =>
  isObject(shape) &&
  (plan.layoutOf(shape).omittable.length > 0 ||
    shape.indexes.some(({ value }) => allows(value, "undefined")));

const isUnknown = (_plan: CodecPlan, shape: Shape): boolean => shape.kind === "unknown";

const hasRename = (plan: CodecPlan, shape: Shape): boolean =>
  isObject(shape) && fieldsOf(plan, shape).some(({ name, wireName }) => name !== wireName);

/** Code that converts `input` as the best of `candidates`. */
export function choose(conversion: Conversion, candidates: Shape[]): string {
  const [only, another] = candidates;
  return only && !another ? conversion.present(only, "input", HERE) : bestOf(conversion, candidates);
}

function bestOf(conversion: Conversion, candidates: Shape[]): string {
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
    mode === "value" && holds(isUnknown) ? "keepsInstances: true" : "",
    mode === "value" && plan.blanksAreAbsent ? `unlessUntouched: ${out.runtime("unlessUntouched")}` : "",
    sharedTag(conversion, candidates),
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

/** The key that is a tag in most of `candidates`, though not in all. It only decides which of them is blamed. */
function sharedTag(conversion: Conversion, candidates: Shape[]): string {
  const tagsOf = tagsIn(conversion.plan, conversion.mode);
  const tags = candidates
    .map((shape) => objectOf(conversion.plan, conversion.mode, shape))
    .map((object) => object && tagsOf(object));
  const [best] = [...new Set(tags.flatMap((own) => [...(own?.keys() ?? [])]))]
    .map((key) => ({ key, lists: tags.map((own) => own?.get(key)) }))
    .map((tag) => ({
      ...tag,
      kinds: new Set(tag.lists.flatMap((list) => list?.map(literal).join() ?? [])).size,
    }))
    .toSorted((a, b) => b.kinds - a.kinds);
  if (!best || best.kinds < 2) return "";
  const values = best.lists.map((list) => (list ? `[${list.map(literal).join(", ")}]` : "void 0"));
  const words = best.lists
    .flatMap((list) => list ?? [])
    .filter((value) => value !== undefined)
    .map(show);
  return `tag: { key: ${quote(best.key)}, values: [${values.join(", ")}], expected: ${describe(words)} }`;
}

function renamesIn({ plan, mode }: Conversion, members: Shape[]): string {
  const objects = [...pathsFrom({ kind: "union", members }).keys()].filter(isObject);
  const pairs = objects
    .flatMap((shape) => fieldsOf(plan, shape))
    .filter(({ name, wireName }) => name !== wireName)
    .map(({ name, wireName }) => (mode === "encode" ? [name, wireName] : [wireName, name]));
  return `[${[...new Set(pairs.map((pair) => `[${pair.map(quote).join(", ")}]`))].join(", ")}]`;
}
