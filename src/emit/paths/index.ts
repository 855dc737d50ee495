import type { types as T } from "@babel/core";
import { Refusal } from "../../errors";
import { plainArguments } from "../../syntax";
import type { PathHelper, PathUse } from "../../uses/path-use";
import type { Site } from "../module/output";
import { emitChain } from "./chain";
import { holdOrElse } from "./or-else";
import { writePathOf } from "./segments";
import { readPath } from "./read-path";
import { emitWrite } from "./write";

const SIGNATURES: Record<Exclude<PathHelper, "orElse">, { usage: string; counts: number[] }> = {
  chain: { usage: "chain(base, (b) => b.x.y, fallback?)", counts: [2, 3] },
  setIn: { usage: "setIn(base, (b) => b.x.y, value)", counts: [3] },
  updateIn: { usage: "updateIn(base, (b) => b.x.y, (old) => next)", counts: [3] },
  removeIn: { usage: "removeIn(base, (b) => b.x.y)", counts: [2] },
};

export function emitPathHelper(site: Site, { helper, node: call, path: callPath }: PathUse): T.Expression {
  if (helper === "orElse") return holdOrElse(site.out, call);
  const { usage, counts } = SIGNATURES[helper];
  const [base, path, last] = plainArguments(call) ?? [];
  if (!base || !path || !counts.includes(call.arguments.length))
    throw new Refusal(call, `\`${helper}\` needs its arguments written out, with no spread: \`${usage}\`.`);
  const { steps, counters } = readPath(site, path);
  if (helper === "chain") return site.out.sequence(counters, emitChain(site, callPath, base, steps, last));

  const writePath = writePathOf(site.out, steps, helper);
  if (writePath.segments.length === 0) {
    const verb = helper === "removeIn" ? "remove" : "replace";
    throw new Refusal(path, `This path has no step to ${verb}. Name one: \`${usage}\`.`);
  }
  return site.out.sequence(counters, emitWrite(site, helper, base, writePath, last));
}
