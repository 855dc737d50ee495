// Gives a module the runtime's helpers: as copies, or by importing them.
import type { types as T } from "@babel/core";
import type { Settings } from "../../options";
import type { RuntimeName } from "../../model/runtime-name";
import { remember } from "../../remember";
import { isMember, staticKey, type Types } from "../../syntax";
import { quote } from "./snippets";

/** The specifier under which a host bundles a file of the runtime, such as `"paths/copy"`. */
export type RuntimeLocator = (file: string) => string;

type Helper = { file: string; code: string };
const catalogue = require("../../runtime/catalogue.json") as Record<RuntimeName, Helper>;

/** The text of a helper, with `nameOf` for its own name and for those of the helpers that it calls. */
export function copyOf(helper: RuntimeName, nameOf: (helper: RuntimeName) => string): string {
  return catalogue[helper].code.replaceAll(/%%(\w+)%%/g, (_mark, name: RuntimeName) => nameOf(name));
}

/** The imports of a module that shares its helpers. */
export class RuntimeImports {
  /** For each specifier, the module's own name for each helper. */
  private readonly names = new Map<string, Map<string, string>>();

  private constructor(
    private readonly locate: RuntimeLocator,
    private readonly isCommonJs: boolean,
  ) {}

  /** `undefined` if the module gets copies. */
  static of(
    t: Types,
    program: T.Program,
    { helpers }: Settings,
    bundled: RuntimeLocator | undefined,
  ): RuntimeImports | undefined {
    if (helpers === "inline" || (!helpers && !bundled)) return undefined;
    const format = formatOf(t, program);
    // Either kind of import could change how a script is run.
    if (format === "script" && !helpers) return undefined;
    return new RuntimeImports(bundled ?? (() => "record.macro/runtime"), format !== "module");
  }

  nameOf(helper: RuntimeName, newName: () => string): string {
    const names = remember(this.names, this.locate(catalogue[helper].file), () => new Map<string, string>());
    return remember(names, helper, newName);
  }

  code(): string {
    const statements = [...this.names].map(([specifier, names]) => {
      const list = [...names].map((pair) => pair.join(this.isCommonJs ? ": " : " as ")).join(", ");
      return this.isCommonJs
        ? `const { ${list} } = require(${quote(specifier)});`
        : `import { ${list} } from ${quote(specifier)};`;
    });
    return statements.join("\n");
  }
}

/** An import of the package says little: it is removed, and the module may go on to set `module.exports`. */
function formatOf(t: Types, program: T.Program): "module" | "commonjs" | "script" {
  const isErased = (node: T.Node): boolean => (node as T.ExportNamedDeclaration).exportKind === "type";
  if (program.body.some((node) => t.isExportDeclaration(node) && !isErased(node))) return "module";
  const isNamed = (node: T.Node, name: string): boolean => t.isIdentifier(node, { name });
  const isExports = (node: T.Node): boolean =>
    isMember(node) &&
    (isNamed(node.object, "exports") ||
      (isNamed(node.object, "module") && staticKey(node.property, node.computed) === "exports") ||
      isExports(node.object));
  let setsExports = false;
  t.traverseFast(program, (node) => {
    setsExports ||=
      node.type === "TSExportAssignment" || (node.type === "AssignmentExpression" && isExports(node.left));
  });
  if (setsExports) return "commonjs";
  return program.body.some((node) => node.type === "ImportDeclaration") ? "module" : "script";
}
