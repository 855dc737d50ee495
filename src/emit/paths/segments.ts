// Reads the steps of a path that writes as segments: where each value sits in its parent.
import type { types as T } from "@babel/core";
import { Refusal } from "../../errors";
import { type Call, isCall, isMember, type Member, plainArguments, staticKey, unwrap } from "../../syntax";
import type { Operand } from "../module/operands";
import type { Output } from "../module/output";
import { isInherited } from "../module/snippets";
import type { Step } from "./read-path";

export type Writer = "setIn" | "updateIn" | "removeIn";

/**
 * `index` is a literal such as `[0]`. `key` is any other that may turn out to be an index, no index at all,
 * or `"__proto__"`. The rest are the calls of the same names.
 */
export type Segment = (
  { kind: "name"; name: string } | { kind: "index" | "key" | "find" | "at" | "get"; argument: Operand }
) & { fallback?: T.Expression };

export interface WritePath {
  /** From an `orElse` around the base itself. */
  fallback?: T.Expression;
  segments: Segment[];
}

const CALLS = { find: "test", at: "index", get: "key" } as const;

export function writePathOf(out: Output, steps: Step[], helper: Writer): WritePath {
  const writePath: WritePath = { segments: [] };
  for (const [position, step] of steps.entries()) {
    const [previous, next] = [steps[position - 1], steps[position + 1]];
    if (step.type === "OrElse") {
      if (helper === "removeIn" && !next) {
        throw new Refusal(
          step.call,
          "`removeIn` has no use for a fallback at its last step. Write the step without `orElse`.",
        );
      }
      const owner = writePath.segments.at(-1) ?? writePath;
      owner.fallback = owner.fallback
        ? out.t.logicalExpression("??", owner.fallback, step.fallback)
        : step.fallback;
    } else if (isCall(step)) {
      const method = previous?.type !== "OrElse" && previous && isMember(previous) ? previous : undefined;
      writePath.segments.push(callSegment(step, method, helper));
    } else if (!next || next.type === "OrElse" || !isCall(next))
      writePath.segments.push(memberSegment(out, step, helper));
  }
  return writePath;
}

function callSegment(call: Call, method: Member | undefined, helper: Writer): Segment {
  const name = method && staticKey(method.property, method.computed);
  if (name !== "find" && name !== "at" && name !== "get") {
    throw new Refusal(
      call,
      `\`${helper}\` cannot write through this call. A path that writes may hold three: an array's \`find(test)\` and \`at(index)\`, and a Map's \`get(key)\`.`,
    );
  }
  const [node, extra] = plainArguments(call) ?? [];
  if (!node || extra) {
    throw new Refusal(
      call,
      `In a path that writes, \`${name}\` takes one argument, with no spread: \`${name}(${CALLS[name]})\`.`,
    );
  }
  return { kind: name, argument: { node, use: name === "find" ? "maybe" : "many", hint: CALLS[name] } };
}

function memberSegment(out: Output, { property, computed }: Member, helper: Writer): Segment {
  if (property.type === "PrivateName") {
    throw new Refusal(
      property,
      `\`${helper}\` cannot copy a private member. Use a path through plain objects and arrays.`,
    );
  }
  const name = staticKey(property, computed);
  const isNumeric = name === "NaN" || !Number.isNaN(Number(name));
  if (name !== undefined && !isNumeric && !isInherited(name)) return { kind: "name", name };
  const node = computed ? property : out.string(name ?? "");
  const literal = integerOf(node);
  return {
    kind: literal !== undefined && literal >= 0 ? "index" : "key",
    argument: { node, use: "many", hint: "key" },
  };
}

/** The value of a literal such as `2` or `-1`, if it is small enough to count an array's items. */
export function integerOf(expression: T.Node): number | undefined {
  const node = unwrap(expression);
  const isNegated = node.type === "UnaryExpression" && node.operator === "-";
  const digits = isNegated ? node.argument : node;
  if (digits.type !== "NumericLiteral" || !Number.isInteger(digits.value) || digits.value >= 2 ** 32 - 1)
    return undefined;
  return isNegated ? 0 - digits.value : digits.value;
}
