// Unions that no tag decides, whose members runtime/convert/trials.ts tries one by one.
import { fieldsOf, objectOf, tagsIn } from "../../model/codec-plan";
import type { Conversion } from "../../model/conversion";
import { OverlapFinder } from "../../model/overlap";
import { allows, isObject, pathsFrom, type Shape } from "../../model/shape";
import { listChoices } from "../../runtime/convert/choices";
import { arrayCode, flag, literal, optionsCode, quote } from "../module/snippets";
import { isNull } from "./blanks";
import type { Context } from "./context";

const hasBigInt = (_conversion: Conversion, shape: Shape): boolean =>
  shape.kind === "bigint" || (shape.kind === "literal" && typeof shape.value === "bigint");

/** Where a `null` is read as absent and leaves no key, it cannot be told from one that was dropped. */
const omitsNull = ({ plan }: Conversion, shape: Shape): boolean =>
  isObject(shape) &&
  (plan.layoutOf(shape).omittable.length > 0 ||
    shape.indexes.some(({ value }) => allows(value, "undefined")));

const isUnknown = (_conversion: Conversion, shape: Shape): boolean => shape.kind === "unknown";

const hasRename = ({ plan }: Conversion, shape: Shape): boolean =>
  isObject(shape) && fieldsOf(plan, shape).some(({ name, wireName }) => name !== wireName);

/** The description of the best of `candidates`. */
export function tryEach(context: Context, candidates: Shape[], objectTest?: string): string {
  if (candidates.length === 1) return context.describe(candidates[0] as Shape);
  const { out, conversion } = context;
  const { plan, mode } = conversion;
  const holds = (test: typeof hasBigInt): boolean =>
    candidates.some((shape) => conversion.holds(shape, test));
  const isNumberTaken =
    mode === "json" &&
    holds(hasBigInt) &&
    new OverlapFinder(plan, true).find({ kind: "union", members: candidates }) !== undefined;
  const writer = isNumberTaken ? context.with({ exactBigInts: true }) : context;
  // The nulls that stand for absent fields are not data, so the choice is made without them.
  const judge = writer.with({ padsWithNull: false });
  const describeAll = (owner: Context): string => arrayCode(candidates.map((shape) => owner.describe(shape)));
  const traits = optionsCode({
    isObject: objectTest,
    renames: mode !== "value" && holds(hasRename) ? renamesIn(conversion, candidates) : undefined,
    omitsNull: flag(mode === "json" && holds(omitsNull)),
    suspectsNull: flag(!plan.isSchema),
    keepsInstances: flag(mode === "value" && holds(isUnknown)),
    hasBlanks: flag(plan.blanksAreAbsent && conversion.holds(plan.root, isNull)),
    unlessUntouched: mode === "value" && plan.blanksAreAbsent ? out.runtime("unlessUntouched") : undefined,
    tag: sharedTag(conversion, candidates),
    writers: judge === writer ? undefined : describeAll(writer),
  });
  return out.call("bestOf", describeAll(judge), traits);
}

/** The key that is a tag in most of `candidates`, though not in all. It only decides which of them is blamed. */
function sharedTag(conversion: Conversion, candidates: Shape[]): string | undefined {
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
  if (!best || best.kinds < 2) return undefined;
  const values = best.lists.map((list) => (list ? `[${list.map(literal).join(", ")}]` : "void 0"));
  const named = new Set(best.lists.flatMap((list) => list ?? []).filter((value) => value !== undefined));
  return `{ key: ${quote(best.key)}, values: ${arrayCode(values)}, expected: ${quote(listChoices(named))} }`;
}

function renamesIn({ plan, mode }: Conversion, members: Shape[]): string {
  const objects = [...pathsFrom({ kind: "union", members }).keys()].filter(isObject);
  const pairs = objects
    .flatMap((shape) => fieldsOf(plan, shape))
    .filter(({ name, wireName }) => name !== wireName)
    .map(({ name, wireName }) => (mode === "encode" ? [name, wireName] : [wireName, name]));
  return `[${[...new Set(pairs.map((pair) => `[${pair.map(quote).join(", ")}]`))].join(", ")}]`;
}
