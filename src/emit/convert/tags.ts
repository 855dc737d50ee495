// Tells the objects of a union apart by their tags:
//
//   const path = { parent, key };
//   switch (input.kind) {
//     case "circle": return { kind: "circle", radius: _number(input.radius, path, "radius") };
//     default: return _expectedChoice('"circle" or "square"', input.kind, path, "kind");
//   }
import { fieldOfTag } from "../../model/codec-plan";
import { type Dispatch, shapeOfTag } from "../../model/dispatch";
import { isObject, type Shape } from "../../model/shape";
import { caseLabels, quote, read } from "../code/snippets";
import { unlessBlank } from "../schema/blanks";
import { type Conversion, withVariables } from "./conversion";
import { describe, placeOf, required, show } from "./faults";
import { objectSteps, objectTest } from "./objects";
import { choose } from "./trials";

/** A member that only this union holds is converted in its own `case`, where its tags need no second look. */
export function byTags(conversion: Conversion, objects: Shape[]): string {
  const dispatch = conversion.dispatch(objects);
  if ("members" in dispatch) return `return ${choose(conversion, dispatch.members)};`;
  const leaves = new Map<Shape, number>();
  const count = (next: Dispatch<Shape>): void => {
    if ("cases" in next) next.cases.forEach((one) => count(one.next));
    else
      for (const member of next.members) leaves.set(member, (leaves.get(member) ?? 0) + next.members.length);
  };
  count(dispatch);
  const inPlace = new Set<Shape>(
    objects.filter(
      (one) =>
        isObject(one) &&
        leaves.get(one) === 1 &&
        conversion.hasOneHolder(one) &&
        !conversion.isTable(one) &&
        objectTest(conversion, [one])[1] === "object",
    ),
  );
  const [sharedPath = "{ parent, key }", otherPath] = new Set(
    [...inPlace].map((one) => conversion.pathOf(one)),
  );

  const branch = (next: Dispatch<Shape>, tags: string[]): string => {
    if ("members" in next) {
      const [member] = next.members;
      if (!member || !inPlace.has(member) || !isObject(member))
        return `return ${choose(conversion, next.members)};`;
      const steps = objectSteps(conversion, member, tags);
      if (otherPath)
        return `{ ${/\bpath\b/.test(steps) ? `const path = ${conversion.pathOf(member)};` : ""} ${steps} }`;
      return steps.startsWith("return") ? steps : `{ ${steps} }`;
    }
    const values = next.cases.flatMap((one) => one.values);
    const tag = unlessBlank(conversion, shapeOfTag(values), read("input", next.key));
    const cases = next.cases.map(
      (one) => `${caseLabels(one.values)} ${branch(one.next, [...tags, next.key])}`,
    );
    const wanted = describe(values.map(show));
    const path = otherPath || inPlace.size === 0 ? "{ parent, key }" : "path";
    const at = placeOf(
      conversion,
      `${path}, ${quote(next.key)}`,
      fieldOfTag(conversion.plan, conversion.mode, objects, next.key),
    );
    const wrong = conversion.out.call("expectedChoice", wanted, tag, at);
    const missing =
      conversion.plan.blanksAreAbsent && !values.includes(undefined)
        ? `case void 0: return ${required(conversion, at)};`
        : "";
    return `switch (${tag}) { ${cases.join("\n")} ${missing} default: return ${wrong}; }`;
  };
  return `${otherPath || inPlace.size === 0 ? "" : `const path = ${sharedPath};`} ${withVariables(branch(dispatch, []))}`;
}
