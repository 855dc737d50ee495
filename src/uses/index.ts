import type { NodePath, types as T } from "@babel/core";
import { type Attempt, Refusal } from "../errors";
import { staticKey } from "../syntax";
import { assertCustomsAreOurs } from "./custom-types";
import { exportNamed, EXPORTS, Follower } from "./follow";
import { isTypeOnly } from "./references";
import type { TypedSource, Use } from "./use";

export interface Uses {
  uses: Use[];
  /** In source order. */
  sources: TypedSource[];
  /** Each import of the package, with the specifiers that types still need. */
  imports: Map<T.Node, T.ImportDeclaration["specifiers"]>;
}

/** Finds every use of the package, which the module knows as `specifier`. Refuses any that cannot be compiled. */
export function findUses(
  program: NodePath<T.Program>,
  specifier: string,
  code: string,
  attempt: Attempt,
): Uses {
  const follower = new Follower(attempt);
  const imports: Uses["imports"] = new Map();
  const isPackage = (node: T.Node | null | undefined): boolean =>
    !!node && staticKey(node, true) === specifier;
  let mentions = 0;

  const followStatement = (node: T.Statement): void => {
    if (node.type === "ImportDeclaration" && isPackage(node.source)) {
      mentions++;
      if (node.importKind !== "type") imports.set(node, followImport(program, node, follower, attempt));
    } else if (node.type === "TSImportEqualsDeclaration") {
      const { moduleReference: target } = node;
      if (
        target.type !== "TSExternalModuleReference" ||
        !isPackage(target.expression) ||
        node.importKind === "type"
      )
        return;
      if (!program.scope.getBinding(node.id.name))
        throw new Refusal(
          node,
          `This Babel does not track \`import =\`. Write \`import { record } from "${specifier}"\`.`,
        );
      follower.followBinding(program.scope, node.id, { kind: "package" });
      imports.set(node, []);
    } else if (
      (node.type === "ExportAllDeclaration" || node.type === "ExportNamedDeclaration") &&
      isPackage(node.source)
    ) {
      const isType = (part: object): boolean => (part as T.ExportSpecifier).exportKind === "type";
      if (isType(node) || (node.type === "ExportNamedDeclaration" && node.specifiers.every(isType))) return;
      throw new Refusal(
        node,
        "record.macro is compiled away, so it cannot be re-exported. Import it in each file that needs it; `export type` is fine.",
      );
    }
  };
  for (const node of program.node.body) attempt(() => followStatement(node));

  // Walking the whole module is needed only when the imports do not account for every mention.
  if (code.split(specifier).length - code.split(`${specifier}/rules`).length !== mentions) {
    const refuseDynamic = (node: T.Node): unknown =>
      attempt(() => {
        throw new Refusal(
          node,
          "record.macro is compiled away, so it cannot be imported at run time. Use a static import.",
        );
      });
    program.traverse({
      CallExpression(path) {
        const { callee, arguments: args } = path.node;
        if (!isPackage(args[0])) return;
        if (callee.type === "Import") refuseDynamic(path.node);
        if (callee.type === "Identifier" && callee.name === "require")
          attempt(() => follower.follow(path, { kind: "package" }));
      },
      Expression({ node }) {
        if (node.type === "ImportExpression" && isPackage(node.source)) refuseDynamic(node);
      },
    });
  }

  attempt(() => assertCustomsAreOurs(follower.sources, follower.uses));
  const sources = follower.sources.toSorted((a, b) => (a.call.start ?? 0) - (b.call.start ?? 0));
  return { uses: follower.uses, sources, imports };
}

function followImport(
  program: NodePath<T.Program>,
  node: T.ImportDeclaration,
  follower: Follower,
  attempt: Attempt,
): T.ImportDeclaration["specifiers"] {
  /** Says whether types still need it. */
  const followSpecifier = (specifier: T.ImportDeclaration["specifiers"][number]): boolean => {
    if (specifier.type === "ImportSpecifier" && specifier.importKind === "type") return true;
    const references = program.scope.getBinding(specifier.local.name)?.referencePaths ?? [];
    if (specifier.type === "ImportDefaultSpecifier") {
      throw new Refusal(
        specifier,
        `record.macro has no default export. Write \`import { record } from "${node.source.value}"\`.`,
      );
    }
    if (specifier.type === "ImportNamespaceSpecifier") {
      follower.followBinding(program.scope, specifier.local, { kind: "package" });
    } else {
      const name = staticKey(specifier.imported, false) ?? "";
      // Any other name is a type, unless it is used as a value.
      if (EXPORTS.includes(name) || !references.every(isTypeOnly)) {
        follower.followBinding(program.scope, specifier.local, exportNamed(name, specifier));
      }
    }
    return references.some(isTypeOnly);
  };
  return node.specifiers.filter((specifier) => attempt(() => followSpecifier(specifier)));
}
