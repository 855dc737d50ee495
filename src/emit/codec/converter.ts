import { type Dispatch, dispatchOn, fieldTags, isAmbiguous } from "../../model/dispatch";
import { type CodecPlan, wireTags } from "../../model/json-form";
import {
  allows,
  isList,
  isObject,
  membersOf,
  type ObjectShape,
  type Shape,
  shapesLeadingTo,
  unboundedShapes,
} from "../../model/shape";
import type { Output } from "../output";
import { pascal } from "../snippets";
import { type Direction, leafFunction } from "./leaves";
import { listBody } from "./lists";
import { objectBody } from "./objects";
import { descend, refuse } from "../value-tests";
import { unionBody } from "./unions";

/** A name for the function of a shape. */
export function titleOf(shape: Shape, depth = 0): string {
  if (shape.kind === "array") return depth > 2 ? "List" : `${titleOf(shape.element, depth + 1)}List`;
  if (shape.kind === "literal") return `${pascal(String(shape.value).slice(0, 20))}Literal`;
  if (shape.kind === "object" && shape.record.fields.length === 0) return "Dictionary";
  const tag =
    shape.kind === "object" && !shape.name
      ? [...shape.shapes.values()].find(({ kind }) => kind === "literal")
      : undefined;
  if (tag?.kind === "literal") return pascal(String(tag.value).slice(0, 20)) || "Object";
  return pascal(("name" in shape ? shape.name : undefined) ?? shape.kind) || "Object";
}

/** Emits one direction of a codec: a function for each shape, shared by all that refer to it. */
export class Converter {
  private readonly unbounded: Set<Shape>;
  private readonly guessing: Set<Shape>;
  private unpadded: Converter | undefined;

  constructor(
    readonly out: Output,
    readonly direction: Direction,
    readonly plan: CodecPlan,
  ) {
    this.unbounded = unboundedShapes(plan.root);
    this.guessing = shapesLeadingTo(
      plan.root,
      (shape) => shape.kind === "union" && this.mustTry(shape.members),
    );
  }

  /** The converter that writes no `null` for an absent field, which may be this one. */
  withoutPadding(): Converter {
    if (this.direction === "decode" || !this.plan.absentIsNull) return this;
    return (this.unpadded ??= new Converter(this.out, this.direction, { ...this.plan, absentIsNull: false }));
  }

  dispatch(members: ObjectShape[]): Dispatch {
    return dispatchOn(
      members,
      this.direction === "encode" ? fieldTags : (shape) => wireTags(shape, this.plan.wireNameOf),
    );
  }

  private mustTry(members: Shape[]): boolean {
    return members.filter(isList).length > 1 || isAmbiguous(this.dispatch(members.filter(isObject)));
  }

  /** What a function needs besides the value: the depth so far, and the results of unions already tried. */
  context(members: Shape[]): ("depth" | "tried")[] {
    if (members.some((shape) => this.guessing.has(shape)) || this.mustTry(members)) return ["depth", "tried"];
    return members.some((shape) => this.unbounded.has(shape)) ? ["depth"] : [];
  }

  /** Code that converts `value`, which is not `undefined` unless that is a mismatch. */
  present(shape: Shape, value: string): string {
    const members = membersOf(shape).filter(({ kind }) => kind !== "undefined");
    const [only, another] = members;
    const name = only && !another ? this.functionOf(only) : this.unionFunction(members, titleOf(shape));
    return `${name}(${[value, ...this.context(members)].join(", ")})`;
  }

  /** A test that `value` stands for a present value of a shape that allows `undefined`. */
  isPresent(shape: Shape, value: string): string {
    return this.direction === "decode" && !allows(shape, "null") ? `${value} != null` : `${value} !== void 0`;
  }

  /** Code that converts a value that cannot be left out. It uses the variable `value`. */
  required(shape: Shape, source: string, place: "field" | "element"): string {
    if (!allows(shape, "undefined")) return this.present(shape, source);
    const absent =
      this.direction === "decode"
        ? "void 0"
        : place === "element" && allows(shape, "null")
          ? refuse(this.out, '"undefined cannot be written here, where null is a value too"')
          : "null";
    return `${this.isPresent(shape, source === "value" ? source : `(value = ${source})`)} ? ${this.present(shape, "value")} : ${absent}`;
  }

  functionOf(shape: Shape): string {
    const count = this.unbounded.has(shape) ? descend : (): string => "";
    switch (shape.kind) {
      case "object":
        return this.helper([shape], titleOf(shape), () => count(this.out) + objectBody(this, shape));
      case "array":
      case "tuple":
        return this.helper([shape], titleOf(shape), () => count(this.out) + listBody(this, shape));
      case "string":
      case "number":
      case "boolean":
      case "bigint":
      case "date":
      case "unknown":
        return leafFunction(this.out, this.direction, shape.kind);
      default:
        return this.unionFunction([shape], titleOf(shape));
    }
  }

  private unionFunction(members: Shape[], title: string): string {
    const isSmall = title === "Union" && members.length > 0 && members.length < 3;
    return this.helper(
      members,
      isSmall
        ? members
            .map((shape) => titleOf(shape))
            .toReversed()
            .join("Or")
        : title,
      () => unionBody(this, members),
    );
  }

  private helper(shapes: Shape[], title: string, body: () => string): string {
    const { out, direction, plan } = this;
    const variant = shapes.some((shape) => plan.customized.has(shape)) ? out.idOf(plan.customized) : "";
    const key = [
      direction,
      direction === "encode" && plan.absentIsNull,
      variant,
      ...shapes.map((shape) => out.idOf(shape)),
    ].join();
    return out.helper(key, (direction === "encode" ? "write" : "read") + title, (name) => {
      return `function ${name}(${["input", ...this.context(shapes)].join(", ")}) { ${body()} }`;
    });
  }
}
