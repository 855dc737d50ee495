// The function that users call, around the conversion of a whole type.
import type { types as T } from "@babel/core";
import type { CodecPlan, Mode } from "../../model/codec-plan";
import { pascal } from "../code/snippets";
import type { Output } from "../module/output";
import { Converter } from "./converter";

/** One call of `codec` or `schema`. */
export interface CodecCall {
  plan: CodecPlan;
  title: string;
  /** What a schema reads. */
  from: Mode;
  /** The name of the hook that checks the whole value. */
  check?: string;
  /** Refuses the call if its type cannot be converted in `mode`. */
  assertConverts: (mode: Mode) => void;
}

interface Entry {
  member: string;
  mode: Mode;
  /** Its statements, which have `input` and, if the call has any, `hooks`. */
  body: (converter: Converter) => string;
}

export function entryOf(
  out: Output,
  call: CodecCall,
  { member, mode, body }: Entry,
  hooks?: T.Expression,
): T.Expression {
  const { plan } = call;
  const identity = hooks || plan.customized.size > 0 ? out.idOf(plan) : out.idOf(plan.root);
  const name = out.helper(
    `entry ${member} ${mode} ${identity} ${plan.absentIsNull}`,
    member + pascal(call.title),
    (self) => {
      call.assertConverts(mode);
      return `function ${self}(input${hooks ? ", hooks" : ""}) { ${body(new Converter(out, plan, mode))} }`;
    },
  );
  const entry = out.t.identifier(name);
  return hooks ? out.pure(out.callNode("withHooks", entry, hooks)) : entry;
}
