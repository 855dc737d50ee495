import type * as ast from "typescript/ast";
import type { ShapeWant } from "../../../model/query";
import type { Shape } from "../../../model/shape";
import { remember } from "../../../remember";
import type { Compilation } from "../../shared/compilation";
import type { Trace } from "../trace/source-trace";
import { ComparedShapes } from "./compared-shapes";
import { ConvertedShapes } from "./converted-shapes";
import { SchemaShapes } from "./schema-shapes";
import type { ShapeWalk } from "./shape-walk";

/** Reads types all the way down. One reader serves one module, so that its types share shapes. */
export class ShapeReader {
  private readonly walks = new Map<ShapeWant, ShapeWalk>();

  constructor(
    private readonly compilation: Compilation,
    private readonly files: Set<string>,
    private readonly locatesFields: boolean,
  ) {}

  /** @param customs The `U` of each `custom<U>()`. */
  read(node: ast.TypeNode, trace: Trace, want: ShapeWant, customs: ast.TypeNode[]): Shape {
    const create = (): ShapeWalk => this.walkFor(want, customs);
    return (customs.length > 0 ? create() : remember(this.walks, want, create)).read({
      node,
      trace,
      locatesFields: this.locatesFields,
    });
  }

  private walkFor(want: ShapeWant, customs: ast.TypeNode[]): ShapeWalk {
    const { compilation, files } = this;
    if (want === "equality") return new ComparedShapes(compilation, files);
    if (want === "json") return new ConvertedShapes(compilation, files, customs);
    return new SchemaShapes(compilation, files, customs, want === "documented");
  }
}
