import type * as ast from "typescript/ast";
import type { Shape } from "../../../model/shape";
import type { Compilation } from "../../compilation";
import { ComparedShapes } from "./compared-shapes";
import { ConvertedShapes } from "./converted-shapes";
import type { Trace } from "../trace/source-trace";

/** Reads types all the way down. One reader serves one module, so that its types share shapes. */
export class ShapeReader {
  private converted: ConvertedShapes | undefined;
  private compared: ComparedShapes | undefined;

  constructor(
    private readonly compilation: Compilation,
    private readonly files: Set<string>,
  ) {}

  /** @param customs The `U` of each `custom<U>()`. */
  read(node: ast.TypeNode, trace: Trace, want: "json" | "equality", customs: ast.TypeNode[]): Shape {
    const { compilation, files } = this;
    if (want === "equality")
      return (this.compared ??= new ComparedShapes(compilation, files)).read(node, trace);
    if (customs.length > 0) return new ConvertedShapes(compilation, files, customs).read(node, trace);
    return (this.converted ??= new ConvertedShapes(compilation, files, [])).read(node, trace);
  }
}
