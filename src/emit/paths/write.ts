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
import { integerOf, type Place, type Route, type Writer } from "./places";
import { type Arrival, fill, type Slot, Walk } from "./walk-path";

/** @param last The value of `setIn`, or the function of `updateIn`. */
export function emitWrite(
  site: Site,
  helper: Writer,
  baseNode: T.Expression,
  route: Route,
  last: T.Expression | undefined,
): T.Expression {
  const { out } = site;
  const { t } = out;
  const { places } = route;
  const end = places.at(-1) as Place;
  const base: Operand = { node: baseNode, use: "many", hint: "base" };
  const change = last && helper === "updateIn" ? callbackOf(site, last, 1) : undefined;
  const value: Operand | undefined =
    last && !change ? { node: last, use: "many", hint: end.kind === "name" ? end.name : "value" } : undefined;
  const before = hoist(
    site,
    [base, ...places.flatMap(operandsOf), ...(value ? [value] : (change?.operands ?? []))],
    [{ effects: effectsOnTheWay(site, route, change), turn: 0 }],
  );

  const walk = new Walk(out);
  let arrival: Arrival = {
    hint: "base",
    value: base.node,
    fallback: route.fallback,
    isPresent: isPresent(baseNode),
  };
  const slots = places.map((place): Slot => {
    const parent = walk.enter(arrival, place);
    const lastIntent = helper === "removeIn" ? "remove" : "add";
    const slot = walk.locate(place, parent, place === end ? lastIntent : place.fallback ? "add" : "enter");
    const hint = place.kind === "name" ? place.name : "item";
    if (place !== end) arrival = { hint, value: walk.read(slot), fallback: place.fallback };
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

function operandsOf(place: Place): Operand[] {
  if (place.kind === "name") return [];
  const isLiteral = place.kind === "at" && integerOf(place.argument.node) !== undefined;
  return isLiteral ? [] : [place.argument];
}

/** The effects of the user's code that runs during the walk, when the operands must still have their values. */
function effectsOnTheWay(site: Site, route: Route, change: Callback | undefined): number {
  const tests = route.places.flatMap((place) =>
    place.kind === "find" ? callbackOf(site, place.argument.node, 3) : [],
  );
  return [
    ...[route, ...route.places].map(({ fallback }) => effectsOf(site, fallback)),
    ...[...tests, ...(change ? [change] : [])].map(({ bodyEffects }) => bodyEffects ?? RUNS_CODE),
  ].reduce((all, effects) => all | effects, READS_OBJECT);
}
