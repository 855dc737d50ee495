import type { types as T } from "@babel/core";
import { isCall, isMember, staticKey, unwrap } from "../../syntax";
import type { Output } from "./output";
import { inlineSoleUses } from "./sole-uses";

/** Puts the helpers after the imports. `oldFirst` is the statement that the module started with. */
export function placeHelpers(out: Output, program: T.Program, oldFirst: T.Statement | undefined): void {
  // What was written for the module's own types comes first, since that is what a reader looks for.
  const isShared = (node: T.Statement): number => Number(out.isCopiedHelper(node));
  const helpers = inlineSoleUses(out, program, out.helpers).toSorted((a, b) => isShared(a) - isShared(b));
  const start = program.body.findIndex((node) => node.type !== "ImportDeclaration");
  const rest = program.body.splice(start < 0 ? program.body.length : start);
  // Babel gives a comment between two statements to both. It should stay with the one that it describes.
  const lastImport = program.body.at(-1);
  if (lastImport)
    lastImport.trailingComments = lastImport.trailingComments?.filter(
      (comment) => !rest[0]?.leadingComments?.includes(comment),
    );
  for (const node of [...helpers, ...rest]) program.body.push(node);
  // Before all other imports, one of which may lead back here and call in early.
  program.body.unshift(...out.runtimeImports());

  // A licence or a pragma such as `@jsxImportSource` often sits on the import that was removed.
  const [first] = program.body;
  const header = oldFirst?.leadingComments;
  if (!oldFirst || !header || first === oldFirst) return;
  oldFirst.leadingComments = null;
  out.t.addComments(first ?? program, first ? "leading" : "inner", header);
}

/** The factory in `jest.mock(name, factory)`. It is moved above the rest of the module, and may name nothing there. */
export function mockFactoryOf(node: T.Node): T.Function | undefined {
  if (
    !isCall(node) ||
    !isMember(node.callee) ||
    staticKey(node.callee.property, node.callee.computed) !== "mock"
  )
    return undefined;
  const factory = node.arguments[1] && unwrap(node.arguments[1]);
  return factory?.type === "ArrowFunctionExpression" || factory?.type === "FunctionExpression"
    ? factory
    : undefined;
}

export function placeInside({ t }: Output, factory: T.Function, helpers: T.Statement[]): void {
  if (helpers.length === 0) return;
  if (factory.body.type === "BlockStatement") factory.body.body.unshift(...helpers);
  else factory.body = t.blockStatement([...helpers, t.returnStatement(factory.body)]);
}

/** `expression`, with `helpers` that only it can see. */
export function placeAround(out: Output, expression: T.Expression, helpers: T.Statement[]): T.Expression {
  const { t } = out;
  const rest = inlineSoleUses(out, expression, helpers);
  if (rest.length === 0) return expression;
  const body = t.blockStatement([...rest, t.returnStatement(expression)]);
  return t.callExpression(t.arrowFunctionExpression([], body), []);
}
