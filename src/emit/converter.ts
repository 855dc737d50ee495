// The function that users call, around the description of a whole type and its fast path.
//
//   function _validateUser(input) {
//     try {
//       const value = _fastUser(input);
//       if (value !== void 0) return { value };
//     } catch {}
//     return _validate(_User(), input);
//   }
import type { types as T } from "@babel/core";
import { type CodecPlan, isFlatRecord } from "../model/codec-plan";
import { Conversion, type Slot } from "../model/conversion";
import type { Mode } from "../model/scalars";
import { childrenOf, membersOf } from "../model/shape";
import { titleOf } from "./code/shape-names";
import { pascal } from "./module/snippets";
import { Describer } from "./description";
import { withCheck } from "./description/customs";
import { FastPath } from "./fast-path";
import type { Output } from "./module/output";

/** @param hooks The object of the expressions in the call's options, if it has any. */
export function converterOf(out: Output, plan: CodecPlan, mode: Mode, hooks?: T.Expression): T.Expression {
  const conversion = new Conversion(plan, mode);
  const hasFastPaths = plan.optimize === "speed" && mode !== "form";
  const fastPath = hasFastPaths
    ? new FastPath(
        out,
        conversion,
        (shape) => `${describer.functionOf(describer.describe(shape), titleOf(shape))}()`,
      )
    : undefined;
  const describer: Describer = new Describer(
    out,
    conversion,
    fastPath && ((slot) => innerFastPath(fastPath, slot)),
  );
  const title = pascal(plan.title) || titleOf(plan.root);
  const describe = describer.functionOf(wholeDescription(describer), title);
  const fast = plan.check ? undefined : fastPath?.start(plan.root);
  if (plan.isSchema && !fast && !hooks && !plan.hasCodes)
    return out.pure(out.callNode("validator", out.t.identifier(describe)));

  const given = [`${describe}()`, "input", hooks && "hooks"];
  const coded = plan.hasCodes ? out.runtime("codedIssueOf") : undefined;
  const toIssue = plan.messages ? out.call("translated", `hooks.${plan.messages}`, coded) : coded;
  const slow = plan.isSchema ? out.call("validate", ...given, toIssue) : out.call("convert", ...given);
  const start =
    fast &&
    `try { const value = ${fast}; if (value !== void 0) return ${plan.isSchema ? "{ value }" : "value"}; } catch {}`;
  const code = `(input${hooks ? ", hooks" : ""}) { ${start ?? ""} return ${slow}; }`;
  const verb = plan.isSchema ? "validate" : mode === "encode" ? "encode" : "decode";
  // Each codec has its own, so that a stack trace starts at its call.
  const key = `converter ${code} ${plan.isSchema ? "" : out.idOf(plan) + verb}`;
  const entry = out.t.identifier(out.helper(key, verb + title, (name) => `function ${name}${code}`));
  return hooks ? out.pure(out.callNode("withHooks", entry, hooks)) : entry;
}

function wholeDescription(describer: Describer): string {
  const { out, conversion } = describer;
  const { plan, mode } = conversion;
  let read = describer.slot({ shape: plan.root });
  if (plan.check) read = withCheck(describer, read, plan.check);
  if (conversion.multiplies(plan.root)) return out.call("remembering", read);
  if (mode !== "form" || plan.isEnv || isFlatRecord(plan)) return read;
  const hasFiles = plan.graph.shapes.some(({ kind }) => kind === "file");
  return out.call("pipe", out.runtime(hasFiles ? "openFormWithFiles" : "openForm"), read);
}

/** Where the user's functions keep a whole type from a fast path, the objects and lists beside them get their own. */
function innerFastPath(fastPath: FastPath, { shape, holder }: Slot): string | undefined {
  const { conversion } = fastPath;
  const standsBesideHooks = holder ? conversion.holdsHooks(holder) : conversion.plan.check !== undefined;
  const hasState = conversion.isUnbounded(shape) || conversion.multiplies(shape);
  const isStructured = membersOf(shape).some((member) => childrenOf(member).length > 0);
  const start = standsBesideHooks && isStructured && !(holder && hasState) && fastPath.start(shape);
  return start ? `(input) => ${start}` : undefined;
}
