// The first half of a write: reading down the path, and giving up at the first step that is missing.
//
//   state == null || (_todos = _asList(state.todos)) == null || (_index = _todos.findIndex(test)) < 0 || …
import type { types as T } from "@babel/core";
import { isPresent, isRepeatable } from "../module/effects";
import type { Output } from "../module/output";
import { memberNode } from "../record/inline";
import { callHelper } from "./helpers";
import { integerOf, type Place } from "./places";

/** A place, with the variable that holds its parent and the key that it turned out to have. Both are repeatable. */
export interface Slot {
  place: Place;
  parent: T.Expression;
  key: T.Expression;
}

/** What is about to be done to a slot. Only `"add"` may create it. */
export type Intent = "enter" | "add" | "remove";

/** A value that the walk has come to. */
export interface Arrival {
  hint: string;
  value: T.Expression;
  fallback: T.Expression | undefined;
  /** Whether the syntax proves that it is not missing. */
  isPresent?: boolean;
}

export class Walk {
  /** The tests, in order, of which any one leaves the base as it is. */
  readonly exits: T.Expression[] = [];
  /** The values that `orElse` stood in for, if they are missing. */
  readonly replaced: T.Expression[] = [];
  private readonly assignments: T.Expression[] = [];

  constructor(private readonly out: Output) {}

  /** A variable that gets `value` just before the next exit is tested. */
  hold(hint: string, value: T.Expression): T.Identifier {
    const variable = this.out.temporary(hint);
    this.assignments.push(this.out.assign(variable, value));
    return variable;
  }

  exitIf(test: T.Expression): void {
    const { t } = this.out;
    const steps = this.assignments.splice(0);
    const last = steps.at(-1) as (T.AssignmentExpression & { left: T.Identifier }) | undefined;
    if (last && t.isBinaryExpression(test) && t.isIdentifier(test.left, { name: last.left.name }))
      test.left = steps.pop() as T.Expression;
    this.exits.push(this.out.sequence(steps, test));
  }

  /** Goes into a value, or into its fallback. Gives the variable that holds it, as the parent of `next`. */
  enter({ hint, value, fallback, isPresent: isFound }: Arrival, next: Place): T.Expression {
    const { out } = this;
    let parent = value;
    if (fallback) {
      const found = this.repeatable(hint, value);
      this.replaced.push(found);
      parent = out.t.logicalExpression("??", out.t.cloneNode(found), fallback);
    }
    if (next.kind === "find" || next.kind === "at") parent = callHelper(out, "asList", parent);
    if (next.kind === "get") parent = callHelper(out, "asMap", parent);
    parent = this.repeatable(hint, parent);
    if (!isFound && !isPresent(fallback)) this.exitIf(this.fill("VALUE == null", { VALUE: parent }));
    return parent;
  }

  /** Finds the key of `place` in `parent`, and exits if there is nothing there to act on. */
  locate(place: Place, parent: T.Expression, intent: Intent): Slot {
    const { out } = this;
    const written = place.kind === "name" ? out.string(place.name) : place.argument.node;
    const slot = { place, parent, key: written };
    const exitIf = (test: string): void => this.exitIf(this.fill(test, { PARENT: parent, KEY: slot.key }));
    const exitUnless = (helper: "hasPlace" | "canRemove"): void => {
      const call = callHelper(out, helper, out.t.cloneNode(parent), out.t.cloneNode(slot.key));
      this.exitIf(out.t.unaryExpression("!", call));
    };
    // A typed array cannot grow.
    const isPastFixedEnd = (): string =>
      `${out.global("ArrayBuffer")}.isView(PARENT) && PARENT.length <= KEY`;

    switch (place.kind) {
      case "name":
        if (intent === "remove") exitIf("!({}).hasOwnProperty.call(PARENT, KEY)");
        break;
      case "index":
      case "key":
        if (intent === "remove") exitUnless("canRemove");
        if (intent === "add" && place.kind === "index") exitIf(isPastFixedEnd());
        if (intent === "add" && place.kind === "key") exitUnless("hasPlace");
        break;
      case "get":
        if (intent === "remove") exitIf("!PARENT.has(KEY)");
        break;
      case "find": {
        const search = out.expression("PARENT.findIndex(TEST)", {
          PARENT: out.t.cloneNode(parent),
          TEST: written,
        });
        slot.key = this.hold(place.fallback ? "found" : "index", search);
        if (place.fallback) {
          slot.key = this.hold(
            "index",
            this.fill("KEY < 0 ? PARENT.length : KEY", { PARENT: parent, KEY: slot.key }),
          );
        }
        exitIf(place.fallback ? isPastFixedEnd() : "KEY < 0");
        break;
      }
      case "at": {
        const literal = place.fallback ? undefined : integerOf(written);
        if (literal === undefined) {
          slot.key = this.hold("index", callHelper(out, "indexAt", out.t.cloneNode(parent), written));
          if (place.fallback) exitUnless("hasPlace");
          else exitIf("KEY < 0 || KEY >= PARENT.length");
        } else if (literal < 0) {
          slot.key = this.hold("index", this.fill(`PARENT.length - ${-literal}`, { PARENT: parent }));
          exitIf("KEY < 0");
        } else if (intent !== "enter") exitIf("PARENT.length <= KEY");
        break;
      }
    }
    return slot;
  }

  read({ place, parent, key }: Slot): T.Expression {
    const { out } = this;
    if (place.kind === "name") return memberNode(out, parent, place.name);
    if (place.kind === "key") return callHelper(out, "own", out.t.cloneNode(parent), out.t.cloneNode(key));
    return this.fill(place.kind === "get" ? "PARENT.get(KEY)" : "PARENT[KEY]", { PARENT: parent, KEY: key });
  }

  /** Fills a template with copies of those `parts` that it names. */
  fill(template: string, parts: Record<string, T.Expression>): T.Expression {
    const named = Object.entries(parts).filter(([name]) => template.includes(name));
    return this.out.expression(
      template,
      Object.fromEntries(named.map(([name, part]) => [name, this.out.t.cloneNode(part)])),
    );
  }

  private repeatable(hint: string, value: T.Expression): T.Expression {
    return isRepeatable(value) ? value : this.hold(hint, value);
  }
}
