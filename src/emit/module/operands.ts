import type { types as T } from "@babel/core";
import { isMember, staticKey, unwrap } from "../../syntax";
import { ALL_EFFECTS, conflict, effectsOf, isRepeatable, RUNS_CODE, RUNS_GETTER } from "./effects";
import type { Site } from "./output";

/** An expression that the user wrote, and how the expansion uses it. */
export interface Operand {
  node: T.Expression;
  /**
   * A number is its turn in the expansion, where it is evaluated exactly once. `"maybe"` is at most once,
   * and `"many"` is any number of times; both come after every turn.
   */
  use: number | "maybe" | "many";
  hint?: string;
}

/** Something that the expansion itself does, and that belongs after all the operands. */
export interface Action {
  effects: number;
  turn: number;
}

/**
 * Keeps operands evaluated once each, in the order written, with as few temporaries as it can:
 * `make({ name: f(), id: g() })` becomes `(_name = f(), { id: g(), name: _name })`.
 *
 * Replaces the `node` of each operand that has to be evaluated first, and returns those assignments.
 */
export function hoist(
  site: Site,
  operands: Operand[],
  actions: Action[] = [],
  subject?: string,
): T.Expression[] {
  const steps: T.Expression[] = [];
  // For each kind of effect, the earliest turn at which something written later has it.
  const earliest = new Map<number, number>();
  const note = (effects: number, turn: number): void => {
    for (const effect of ALL_EFFECTS) {
      if (effects & effect) earliest.set(effect, Math.min(turn, earliest.get(effect) ?? Infinity));
    }
  };
  for (const { effects, turn } of actions) note(effects, turn);

  for (const operand of operands.toReversed()) {
    const { node, use } = operand;
    const effects = effectsOf(site, node, subject);
    const turn = typeof use === "number" ? use : Number.MAX_SAFE_INTEGER;
    const isHoisted =
      (use === "many" && !isRepeatable(node)) ||
      (use === "maybe" && (effects & (RUNS_GETTER | RUNS_CODE)) !== 0) ||
      [...earliest].some(([effect, first]) => first <= turn && conflict(effects, effect));
    note(effects, isHoisted ? -1 : turn);
    if (isHoisted) {
      operand.node = site.out.temporary(operand.hint ?? hintFor(node));
      steps.push(site.out.assign(operand.node, node));
    } else if (use === "many") operand.node = unwrap(node);
  }
  return steps.toReversed();
}

/** A name for the value of an expression, to follow in a debugger. */
function hintFor(expression: T.Node): string {
  const node = unwrap(expression);
  if (node.type === "Identifier") return node.name;
  return (isMember(node) && staticKey(node.property, node.computed)) || "value";
}
