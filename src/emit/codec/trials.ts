// Unions that no tag decides. Every member is tried, and the one that keeps the most wins, so that
// `{ a } | { a, b }` never loses a valid `b`. Nor does it lose an invalid one: a member that fails only under keys
// that the winner would drop is taken to be the one that was meant, and its failure is the error.
import { type CodecPlan, fieldsOf } from "../../model/codec-plan";
import { OverlapFinder } from "../../model/overlap";
import { allows, isCollection, isObject, type Shape } from "../../model/shape";
import type { Output } from "../module/output";
import { hasOwn, quote } from "../code/snippets";
import { isArray, isPlain, kindOf } from "../code/values";
import { type Conversion, HERE } from "./conversion";
import { fail, FAULT_LIMIT } from "./faults";
import { VISITS_BEFORE_REMEMBERING } from "./shared-input";

const hasBigInt = (_plan: CodecPlan, shape: Shape): boolean =>
  shape.kind === "bigint" || (shape.kind === "literal" && typeof shape.value === "bigint");

/** Where a `null` is read as absent and leaves no key, it cannot be told from one that was dropped. */
const omitsNull = (plan: CodecPlan, shape: Shape): boolean =>
  isObject(shape) &&
  (plan.layoutOf(shape).omittable.length > 0 ||
    shape.indexes.some(({ value }) => allows(value, "undefined")));

/** Code that converts `input` as the best of `candidates`. */
export function bestOf(conversion: Conversion, candidates: Shape[]): string {
  const { plan, mode } = conversion;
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
  const helper = bestOfHelper(conversion, !(mode === "json" && holds(omitsNull)));
  return `${helper}(${functionsOf(judge)}, input, ${HERE}${judge === writer ? "" : `, ${functionsOf(writer)}`})`;
}

/** What the helpers have to know about the whole type. */
interface Traits {
  /** Each key of the input that is renamed somewhere, with its name in the result. */
  renames: [string, string][];
  hasCollections: boolean;
}

const traitsByConversion = new WeakMap<Conversion, Traits>();

function traitsOf(conversion: Conversion): Traits {
  const { plan, mode } = conversion;
  const known = traitsByConversion.get(conversion);
  if (known) return known;
  const fields =
    mode === "value" ? [] : plan.graph.shapes.filter(isObject).flatMap((shape) => fieldsOf(plan, shape));
  const renames = fields
    .filter(({ name, wireName }) => name !== wireName)
    .map(({ name, wireName }): [string, string] => (mode === "encode" ? [name, wireName] : [wireName, name]));
  const traits = { renames, hasCollections: plan.graph.shapes.some(isCollection) };
  traitsByConversion.set(conversion, traits);
  return traits;
}

/** Outcomes are remembered in `run.tried`. Without that, nested unions would take exponential time. */
function bestOfHelper(conversion: Conversion, countsNull: boolean): string {
  const { out, plan, variant } = conversion;
  const traits = traitsOf(conversion);
  const key = JSON.stringify([traits, countsNull, plan.isSchema, variant.padsWithNull]);
  const ownResults = plan.isSchema ? `, visits: ${VISITS_BEFORE_REMEMBERING}, results: void 0` : "";
  const finish = variant.padsWithNull
    ? "best.faults.length > 0 ? void 0 : writers[members.indexOf(best.read)](input, parent, key)"
    : "best.result";
  return out.shared(
    "bestOf",
    () => `(members, input, parent, key${variant.padsWithNull ? ", writers" : ""}) {
      const { depth, run } = parent;
      let tried = run.tried.get(input);
      if (!tried) run.tried.set(input, tried = new ${out.global("Map")}());
      for (const read of members) {
        if (tried.has(read)) continue;
        const faults = [];
        const note = (cause, path) => faults.length < ${FAULT_LIMIT} && faults.push({ cause, path });
        const result = read(input, { parent: note, depth, run: { ...run, isTrial: true${ownResults} } });
        const reach = faults[0] ? faults[0].path.length + (faults[0].cause.reach ?? 0) : 0;
        tried.set(read, { read, result, faults, reach, weight: ${weigh(out, traits)}(result, run.weights) });
      }
      const best = ${pick(out, traits, countsNull)}(members.map((read) => tried.get(read)), input);
      if (best.faults.length > 0 && run.isTrial) ${fail(out, "best", HERE)};
      else ${replay(out)}(best, { parent, key });
      return ${finish};
    }`,
    `bestOf ${key}`,
  );
}

/** Code for what is inside a result, where a set or a map counts as the list that it was read from. */
function insideOf(out: Output, { hasCollections }: Traits, value: string): string {
  if (!hasCollections) return value;
  const body = (): string =>
    `(value) { return /^(Set|Map)$/.test(${kindOf(out, "value")}) ? ${out.global("Array")}.from(value) : value; }`;
  return `${out.shared("listed", body)}(${value})`;
}

const isBuilt = (out: Output, value: string): string => `(${isArray(out, value)} || ${isPlain(out, value)})`;

function weigh(out: Output, traits: Traits): string {
  return out.shared(
    "weigh",
    (self) => `(result, weights) {
      if (weights.has(result)) return weights.get(result);
      ${traits.hasCollections ? `const inside = ${insideOf(out, traits, "result")};` : ""}
      if (!${isBuilt(out, traits.hasCollections ? "inside" : "result")}) return result === void 0 ? 0 : 1;
      let weight = 1;
      weights.set(result, weight);
      for (const item of ${out.global("Object")}.values(${traits.hasCollections ? "inside" : "result"})) weight += ${self}(item, weights);
      weights.set(result, weight);
      return weight;
    }`,
    `weigh ${traits.hasCollections}`,
  );
}

/** If no member fits, the one that got furthest is blamed. */
function pick(out: Output, traits: Traits, countsNull: boolean): string {
  const drops = dropsFaults(out, traits);
  // A `null` may stand for an absent field of another member that fits.
  const orNull = countsNull
    ? ` || fitting.every(({ result }) => ${drops}(outcome, input, result, true))`
    : "";
  return out.shared(
    "pickOutcome",
    () => `(outcomes, input) {
      const heavier = (a, b) => ((b.weight - a.weight || b.reach - a.reach) > 0 ? b : a);
      const fitting = outcomes.filter(({ faults }) => faults.length === 0);
      if (fitting.length === 0) return outcomes.reduce(heavier);
      const winner = fitting.reduce(heavier);
      const meant = outcomes.filter((outcome) => outcome.faults.length > 0 && (${drops}(outcome, input, winner.result)${orNull}));
      return meant.length > 0 ? meant.reduce(heavier) : winner;
    }`,
    `pickOutcome ${drops} ${countsNull}`,
  );
}

/** Whether every fault of an outcome lies under a key that holds data in `input`, and that `result` lacks. */
function dropsFaults(out: Output, traits: Traits): string {
  const pairs = traits.renames.map((pair) => `[${pair.map(quote).join(", ")}]`);
  const name =
    pairs.length > 0
      ? `const name = [${[...new Set(pairs)].join(", ")}].find(([from, to]) => from === key && ${hasOwn("kept", "to")})?.[1] ?? key;`
      : "";
  const step = name ? "name" : "key";
  return out.shared(
    "dropsFaults",
    (self) => `(outcome, input, result, countsNull) {
      return outcome.faults.every(({ cause, path }) => {
        let given = input, kept = result;
        for (const key of path) {
          given = ${insideOf(out, traits, "given")}?.[key];
          ${traits.hasCollections ? `kept = ${insideOf(out, traits, "kept")};` : ""}
          if (given === ({})[key] || !${isBuilt(out, "kept")}) return false;
          ${name}
          if (!${hasOwn("kept", step)}) return countsNull || given !== null;
          kept = kept[${step}];
        }
        return cause.faults !== void 0 && ${self}(cause, given, kept, countsNull);
      });
    }`,
    `dropsFaults ${JSON.stringify(traits)}`,
  );
}

/** Inside another trial, a failed outcome is passed up whole. Only the outermost spells out its faults. */
function replay(out: Output): string {
  return out.shared(
    "replay",
    (self) => `(outcome, start) {
      for (const { cause, path } of outcome.faults) {
        const at = path.reduce((parent, key) => ({ parent, key }), start);
        if (cause.faults) ${self}(cause, at);
        else ${fail(out, "cause", "at")};
      }
    }`,
  );
}
