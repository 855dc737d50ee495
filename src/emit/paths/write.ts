// `return setIn(user, (u) => u.address.city, city)` becomes
//
//   if (user == null) return user;
//   const _address = user.address;
//   if (_address == null || Object.is(_address.city, city)) return user;
//   return _canSpread(user) && _canSpread(_address)
//     ? { ...user, address: { ..._address, city } }
//     : _copyWith(user, "address", _copyWith(_address, "city", city));
import type { types as T } from "@babel/core";
import { type Callback, callbackOf } from "../module/callback";
import { effectsOf, isPresent, READS_OBJECT, RUNS_CODE } from "../module/effects";
import { hoist, type Operand } from "../module/operands";
import type { Site } from "../module/output";
import { asStatements } from "../module/temporaries";
import { copyPath } from "./copy-path";
import { integerOf, type Segment, type WritePath, type Writer } from "./segments";
import { type Arrival, fill, type Slot, Walk } from "./walk-path";

/** @param last The value of `setIn`, or the function of `updateIn`. */
export function emitWrite(
  site: Site,
  helper: Writer,
  baseNode: T.Expression,
  writePath: WritePath,
  last: T.Expression | undefined,
): T.Expression {
  const { out } = site;
  const { t } = out;
  const { segments } = writePath;
  const end = segments.at(-1) as Segment;
  const base: Operand = { node: baseNode, use: "many", hint: "base" };
  const change = last && helper === "updateIn" ? callbackOf(site, last, 1) : undefined;
  const value: Operand | undefined =
    last && !change ? { node: last, use: "many", hint: end.kind === "name" ? end.name : "value" } : undefined;
  const before = hoist(
    site,
    [base, ...segments.flatMap(operandsOf), ...(value ? [value] : (change?.operands ?? []))],
    [{ effects: effectsOnTheWay(site, writePath, change), turn: 0 }],
  );

  const walk = new Walk(out);
  let arrival: Arrival = {
    hint: "base",
    value: base.node,
    fallback: writePath.fallback,
    isPresent: isPresent(baseNode),
  };
  const slots = segments.map((segment): Slot => {
    const parent = walk.enter(arrival, segment);
    const lastIntent = helper === "removeIn" ? "remove" : "add";
    const slot = walk.locate(
      segment,
      parent,
      segment === end ? lastIntent : segment.fallback ? "add" : "enter",
    );
    const hint = segment.kind === "name" ? segment.name : "item";
    if (segment !== end) arrival = { hint, value: walk.read(slot), fallback: segment.fallback };
    return slot;
  });

  let next = value?.node;
  if (helper !== "removeIn") {
    let old = walk.read(slots.at(-1) as Slot);
    if (change) {
      old = walk.hold("old", old);
      const start = end.fallback
        ? walk.hold("start", t.logicalExpression("??", t.cloneNode(old), end.fallback))
        : old;
      next = walk.hold("new", change.apply(start));
    }
    const isSame = fill(out, "Object.is(OLD, NEXT)", {
      OLD: old,
      NEXT: next as T.Expression,
    });
    // A parent that `orElse` supplied has to be written, even if it holds the value already.
    walk.exitIf(
      walk.replaced.reduce(
        (all, found) => t.logicalExpression("&&", all, fill(out, "FOUND != null", { FOUND: found })),
        isSame,
      ),
    );
  }
  const isUnchanged = walk.exits.reduce((any, exit) => t.logicalExpression("||", any, exit));
  const result = t.conditionalExpression(isUnchanged, t.cloneNode(base.node), copyPath(out, slots, next));
  return out.sequence(before, asStatements(out, result));
}

function operandsOf(segment: Segment): Operand[] {
  if (segment.kind === "name") return [];
  const isLiteral = segment.kind === "at" && integerOf(segment.argument.node) !== undefined;
  return isLiteral ? [] : [segment.argument];
}

/** The effects of the user's code that runs during the walk, when the operands must still have their values. */
function effectsOnTheWay(site: Site, writePath: WritePath, change: Callback | undefined): number {
  const tests = writePath.segments.flatMap((segment) =>
    segment.kind === "find" ? callbackOf(site, segment.argument.node, 3) : [],
  );
  return [
    ...[writePath, ...writePath.segments].map(({ fallback }) => effectsOf(site, fallback)),
    ...[...tests, ...(change ? [change] : [])].map(({ bodyEffects }) => bodyEffects ?? RUNS_CODE),
  ].reduce((all, effects) => all | effects, READS_OBJECT);
}
