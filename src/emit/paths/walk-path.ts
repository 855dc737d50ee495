// The first half of a write: reading down the path, and giving up at the first step that is missing.
//
//   state == null || (_todos = _asList(state.todos)) == null || (_index = _todos.findIndex(test)) < 0 || …
import type { types as T } from "@babel/core";
import { isPresent, isRepeatable } from "../module/effects";
import type { Output } from "../module/output";
import { memberNode } from "../code/nodes";
import { integerOf, type Segment } from "./segments";

/** A segment, with the variable that holds its parent and the key that it turned out to have. Both are repeatable. */
export interface Slot {
  segment: Segment;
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

/** Fills a template with copies of those `parts` that it names. */
export function fill(out: Output, template: string, parts: Record<string, T.Expression>): T.Expression {
  const named = Object.entries(parts).filter(([name]) => template.includes(name));
  return out.expression(
    template,
    Object.fromEntries(named.map(([name, part]) => [name, out.t.cloneNode(part)])),
  );
}

const IS_OWN = "({}).hasOwnProperty.call(PARENT, KEY)";
const IS_NO_INDEX = "KEY !== KEY >>> 0 && KEY !== `${KEY >>> 0}`";

/** When each helper would say no, under `assumePlainData`: a parent is a plain object, or an array of items alone. */
const FAILS = {
  canHold: `Array.isArray(PARENT) && ${IS_NO_INDEX}`,
  canRemoveIndex: `Array.isArray(PARENT) ? KEY >= PARENT.length : !${IS_OWN}`,
  canRemove: `Array.isArray(PARENT) ? ${IS_NO_INDEX} || KEY >= PARENT.length : !${IS_OWN}`,
};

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
  enter({ hint, value, fallback, isPresent: isFound }: Arrival, next: Segment): T.Expression {
    const { out } = this;
    let parent = value;
    if (fallback) {
      const found = this.repeatable(hint, value);
      this.replaced.push(found);
      parent = out.t.logicalExpression("??", out.t.cloneNode(found), fallback);
    }
    if (!out.settings.assumePlainData) {
      if (next.kind === "find" || next.kind === "at") parent = out.callNode("asList", parent);
      if (next.kind === "get") parent = out.callNode("asMap", parent);
    }
    parent = this.repeatable(hint, parent);
    if (!isFound && !isPresent(fallback)) this.exitIf(fill(out, "VALUE == null", { VALUE: parent }));
    return parent;
  }

  /** Finds the key of `segment` in `parent`, and exits if there is nothing there to act on. */
  locate(segment: Segment, parent: T.Expression, intent: Intent): Slot {
    const { out } = this;
    const written = segment.kind === "name" ? out.string(segment.name) : segment.argument.node;
    const slot = { segment, parent, key: written };
    const exitIf = (test: string): void => this.exitIf(fill(out, test, { PARENT: parent, KEY: slot.key }));
    const { assumePlainData } = out.settings;
    const exitUnless = (helper: "canHold" | "canRemove"): void => {
      if (assumePlainData) return exitIf(segment.kind === "index" ? FAILS.canRemoveIndex : FAILS[helper]);
      const call = out.callNode(helper, out.t.cloneNode(parent), out.t.cloneNode(slot.key));
      this.exitIf(out.t.unaryExpression("!", call));
    };
    // A typed array cannot grow.
    const exitPastFixedEnd = (): void => {
      if (!assumePlainData) exitIf("ArrayBuffer.isView(PARENT) && PARENT.length <= KEY");
    };

    switch (segment.kind) {
      case "name":
        if (intent === "remove") exitIf(`!${IS_OWN}`);
        break;
      case "index":
      case "key":
        if (intent === "remove") exitUnless("canRemove");
        if (intent === "add" && segment.kind === "index") exitPastFixedEnd();
        if (intent === "add" && segment.kind === "key") exitUnless("canHold");
        break;
      case "get":
        if (intent === "remove") exitIf("!PARENT.has(KEY)");
        break;
      case "find": {
        const search = out.expression("PARENT.findIndex(TEST)", {
          PARENT: out.t.cloneNode(parent),
          TEST: written,
        });
        slot.key = this.hold(segment.fallback ? "found" : "index", search);
        if (segment.fallback) {
          slot.key = this.hold(
            "index",
            fill(out, "KEY < 0 ? PARENT.length : KEY", { PARENT: parent, KEY: slot.key }),
          );
          exitPastFixedEnd();
        } else exitIf("KEY < 0");
        break;
      }
      case "at": {
        const literal = segment.fallback ? undefined : integerOf(written);
        if (literal === undefined) {
          slot.key = this.hold("index", this.indexAt(parent, written));
          if (segment.fallback && assumePlainData) exitIf("KEY !== KEY >>> 0");
          else if (segment.fallback) exitUnless("canHold");
          else exitIf("KEY < 0 || KEY >= PARENT.length");
        } else if (literal < 0) {
          slot.key = this.hold("index", fill(out, `PARENT.length - ${-literal}`, { PARENT: parent }));
          exitIf("KEY < 0");
        } else if (intent !== "enter") exitIf("PARENT.length <= KEY");
        break;
      }
    }
    return slot;
  }

  read({ segment, parent, key }: Slot): T.Expression {
    const { out } = this;
    if (segment.kind === "name") return memberNode(out, parent, segment.name);
    const parts = { PARENT: parent, KEY: key };
    if (segment.kind !== "key")
      return fill(out, segment.kind === "get" ? "PARENT.get(KEY)" : "PARENT[KEY]", parts);
    return out.settings.assumePlainData
      ? fill(out, `typeof KEY === "number" || ${IS_OWN} ? PARENT[KEY] : void 0`, parts)
      : out.callNode("readKey", out.t.cloneNode(parent), out.t.cloneNode(key));
  }

  private indexAt(list: T.Expression, index: T.Expression): T.Expression {
    const { out } = this;
    if (!out.settings.assumePlainData) return out.callNode("indexAt", out.t.cloneNode(list), index);
    const whole = this.hold("whole", fill(out, "Math.trunc(INDEX) || 0", { INDEX: index }));
    return fill(out, "WHOLE < 0 ? WHOLE + (LIST.length || 1) : WHOLE", { WHOLE: whole, LIST: list });
  }

  private repeatable(hint: string, value: T.Expression): T.Expression {
    return isRepeatable(value) ? value : this.hold(hint, value);
  }
}
