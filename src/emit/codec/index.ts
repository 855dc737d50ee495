import type { types as T } from "@babel/core";
import type { CodecPlan } from "../../model/json-form";
import { allows, membersOf } from "../../model/shape";
import type { Emitter } from "../emitter";
import type { Output } from "../output";
import { pascal } from "../snippets";
import { Converter } from "./converter";
import type { Direction } from "./leaves";
import { report } from "../value-tests";

export class CodecEmitter implements Emitter {
  constructor(
    private readonly out: Output,
    private readonly plan: CodecPlan,
    private readonly title: string,
  ) {}

  value(direction: Direction): T.Expression {
    const { out, plan } = this;
    const identity = plan.customized.size > 0 ? out.idOf(plan) : out.idOf(plan.root);
    const name = out.helper(
      `entry ${direction} ${identity} ${plan.absentIsNull}`,
      direction + pascal(this.title),
      (self) => {
        const converter = new Converter(out, direction, plan);
        const starts = { depth: "depth = 0", tried: `tried = new ${out.global("Map")}()` };
        const context = converter.context(membersOf(plan.root)).map((variable) => starts[variable]);
        const source = allows(plan.root, "undefined") ? "value" : "input";
        return `function ${self}(${source}) {
        ${context.length > 0 ? `const ${context.join(", ")};` : ""}
        try { return ${converter.required(plan.root, source, "element")}; } catch (error) { throw ${report(out)}(error); }
      }`;
      },
    );
    return out.t.identifier(name);
  }
}
