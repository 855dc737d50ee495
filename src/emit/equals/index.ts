import type { types as T } from "@babel/core";
import { Refusal } from "../../errors";
import type { Shape } from "../../model/shape";
import { type Call, plainArguments } from "../../syntax";
import type { Emitter } from "../module/emitter";
import type { Output, Site } from "../module/output";
import { pascal } from "../module/snippets";
import { Comparer } from "./comparer";

export class EqualsEmitter implements Emitter {
  private readonly comparer: Comparer;

  constructor(
    private readonly out: Output,
    private readonly root: Shape,
    private readonly title: string,
  ) {
    this.comparer = new Comparer(out, root);
  }

  value(): T.Expression {
    const { out, root, comparer } = this;
    const inner = comparer.functionOf(root);
    if (!comparer.counts(root)) return out.t.identifier(inner);
    const entry = (name: string): string => `function ${name}(a, b) { return ${inner}(a, b, 0); }`;
    return out.t.identifier(out.helper(`entry ${inner}`, `equals${pascal(this.title)}`, entry));
  }

  inline(_site: Site, _member: string, call: Call): undefined {
    if ((plainArguments(call)?.length ?? 2) !== 2) {
      throw new Refusal(
        call,
        "`equals` compares two values. Write `equals<T>(a, b)`, or `equals<T>()` for the function.",
      );
    }
  }
}
