// Babel's scopes know little of TypeScript, so some of the references that they list are not uses of a value.
import type { NodePath, types as T } from "@babel/core";

const TYPE_CONTEXTS = new Set([
  "TSTypeAnnotation",
  "TSTypeParameterDeclaration",
  "TSTypeParameterInstantiation",
  "TSTypeAliasDeclaration",
  "TSInterfaceDeclaration",
  "TSClassImplements",
  "TSDeclareFunction",
  "TSDeclareMethod",
  "TSIndexSignature",
  "TypeAnnotation",
]);

export function isTypeOnly(reference: NodePath): boolean {
  const isErased = (path: NodePath): boolean =>
    TYPE_CONTEXTS.has(path.node.type) ||
    (path.node as T.ExportSpecifier).exportKind === "type" ||
    path.isTSType();
  return reference.find(isErased) !== null;
}

/** Whether a parameter property, an enum or a namespace between `reference` and `owner` has taken `name`. */
export function isShadowed(reference: NodePath, name: string, owner: T.Node): boolean {
  const declares = (node: T.Node | null | undefined): boolean => {
    switch (node?.type) {
      case "Identifier":
        return node.name === name;
      case "AssignmentPattern":
        return declares(node.left);
      case "TSParameterProperty":
        return declares(node.parameter);
      case "ExportNamedDeclaration":
        return declares(node.declaration);
      case "TSEnumDeclaration":
      case "TSModuleDeclaration":
        return !node.declare && declares(node.id);
      default:
        return false;
    }
  };
  for (let path = reference.parentPath; path && path.node !== owner; path = path.parentPath) {
    const { node } = path;
    const inner =
      node.type === "ClassMethod"
        ? node.params
        : node.type === "BlockStatement" || node.type === "TSModuleBlock"
          ? node.body
          : [];
    if (inner.some(declares)) return true;
  }
  return false;
}
