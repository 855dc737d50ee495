import type { types as T } from "@babel/core";
import { Refusal } from "../../errors";
import { plainArguments } from "../../syntax";
import type { PathHelper, PathUse } from "../../uses/path-use";
import type { Site } from "../output";
import { emitChain } from "./chain";
import { readPath } from "./read-path";
import { emitSetIn } from "./set-in";

const USAGE: Record<PathHelper, string> = {
  chain: "chain(base, (b) => b.x.y, fallback?)",
  setIn: "setIn(base, (b) => b.x.y, value)",
  updateIn: "updateIn(base, (b) => b.x.y, (old) => next)",
};

export function emitPathHelper(site: Site, { helper, node: call }: PathUse): T.Expression {
  const [base, path, last, extra] = plainArguments(call) ?? [];
  if (!base || !path || extra || (helper !== "chain" && !last)) {
    throw new Refusal(
      call,
      `\`${helper}\` needs its arguments written out, with no spread: \`${USAGE[helper]}\`.`,
    );
  }
  const { steps, counters } = readPath(site, path);
  if (helper === "chain" || !last) return site.out.sequence(counters, emitChain(site, base, steps, last));
  if (steps.length === 0)
    throw new Refusal(path, `This path has no step to replace. Name one: \`${USAGE[helper]}\`.`);
  return site.out.sequence(counters, emitSetIn(site, helper, base, steps, last));
}
