// `orElse(step, fallback)` has no expansion of its own. It is met before the path around it, and waits for that path.
import type { types as T } from "@babel/core";
import { Refusal } from "../../errors";
import { type Call, plainArguments } from "../../syntax";
import type { Output } from "../module/output";

export interface OrElse {
  type: "OrElse";
  call: Call;
  step: T.Expression;
  fallback: T.Expression;
}

const waiting = new WeakMap<Output, Map<T.Node, OrElse>>();

export function holdOrElse(out: Output, call: Call): T.Expression {
  const [step, fallback, extra] = plainArguments(call) ?? [];
  if (!step || !fallback || extra) {
    throw new Refusal(
      call,
      "`orElse` needs its arguments written out, with no spread: `orElse(b.x, fallback)`.",
    );
  }
  const calls = waiting.get(out) ?? new Map<T.Node, OrElse>();
  waiting.set(out, calls.set(call, { type: "OrElse", call, step, fallback }));
  return call;
}

/** The `orElse` that `node` is, if any, which now belongs to a path. */
export function takeOrElse(out: Output, node: T.Node): OrElse | undefined {
  const orElse = waiting.get(out)?.get(node);
  waiting.get(out)?.delete(node);
  return orElse;
}

/** To be called once every path of the module has been read. */
export function refuseStrayOrElse(out: Output): void {
  const [stray] = waiting.get(out)?.keys() ?? [];
  if (stray) {
    throw new Refusal(
      stray,
      "`orElse` stands only as a step of a path, as in `setIn(user, (u) => orElse(u.address, blank).city, city)`. Anywhere else, write `value ?? fallback`.",
    );
  }
}
