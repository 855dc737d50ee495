// What evaluating an expression can see or change. That decides whether two of them may swap places.
import type { types as T } from "@babel/core";
import { isMember, isPrimitiveLiteral, unwrap } from "../../syntax";
import type { Site } from "./output";

const READS_VARIABLE = 1;
/** Looks into an object: a field of the record at hand, or a conversion to a primitive. */
export const READS_OBJECT = 2;
/** Reads a member of some other object, which may be a getter. */
export const RUNS_GETTER = 4;
export const RUNS_CODE = 8;

export const ALL_EFFECTS = [READS_VARIABLE, READS_OBJECT, RUNS_GETTER, RUNS_CODE];

export function conflict(a: number, b: number): boolean {
  const disturbs = (x: number, y: number): boolean =>
    (x & RUNS_CODE && y !== 0) || (x & RUNS_GETTER && y & (RUNS_GETTER | READS_VARIABLE)) ? true : false;
  return disturbs(a, b) || disturbs(b, a);
}

/** @param subject The variable that holds the record at hand. */
export function effectsOf(site: Site, expression: T.Node | null | undefined, subject?: string): number {
  if (!expression) return 0;
  const of = (...nodes: (T.Node | null)[]): number =>
    nodes.reduce((all, node) => all | effectsOf(site, node, subject), 0);
  const converted = (...nodes: T.Node[]): number =>
    of(...nodes) | (nodes.every(isPrimitiveLiteral) ? 0 : READS_OBJECT);
  const node = unwrap(expression);
  if (isPrimitiveLiteral(node)) return 0;
  if (isMember(node)) {
    const object = unwrap(node.object);
    const isField = object.type === "Identifier" && object.name === subject;
    return of(object, node.computed ? node.property : null) | (isField ? READS_OBJECT : RUNS_GETTER);
  }
  switch (node.type) {
    case "ThisExpression":
    case "RegExpLiteral":
    case "ArrowFunctionExpression":
    case "FunctionExpression":
      return 0;
    case "Identifier":
      return isStable(site, node.name) ? 0 : READS_VARIABLE;
    case "ArrayExpression":
      return node.elements.reduce((all, element) => all | of(element), 0);
    case "ObjectExpression":
      return node.properties.reduce((all, property) => all | of(property), 0);
    case "ObjectProperty":
      return of(node.value) | (node.computed ? converted(node.key) : 0);
    case "ObjectMethod":
      return node.computed ? converted(node.key) : 0;
    case "TemplateLiteral":
      return converted(...node.expressions);
    case "UnaryExpression":
      if (node.operator === "delete" || node.operator === "throw") return RUNS_CODE;
      return /^[-+~]$/.test(node.operator) ? converted(node.argument) : of(node.argument);
    case "BinaryExpression":
      return /^[=!]==$/.test(node.operator) ? of(node.left, node.right) : converted(node.left, node.right);
    case "LogicalExpression":
      return of(node.left, node.right);
    case "ConditionalExpression":
      return of(node.test, node.consequent, node.alternate);
    case "SequenceExpression":
      return of(...node.expressions);
    case "AssignmentExpression":
      return isOwnAssignment(site, node) ? of(node.right) : RUNS_CODE;
    default:
      return RUNS_CODE;
  }
}

/** An assignment that the expansion made, to a temporary or to a field of one. */
export function isOwnAssignment({ out }: Site, { left }: T.AssignmentExpression): boolean {
  const target = left.type === "MemberExpression" ? left.object : left;
  return target.type === "Identifier" && out.temporaries.has(target.name);
}

function isStable({ out, scope }: Site, name: string): boolean {
  const binding = scope.getBinding(name);
  if (!binding)
    return out.temporaries.has(name) || name === "undefined" || name === "NaN" || name === "Infinity";
  // An import is live, and a `var` or a bare `let` can get its one value at any time.
  const { node } = binding.path;
  const isLate =
    binding.kind === "var" || (node.type === "VariableDeclarator" && !node.init && binding.kind !== "const");
  return binding.constant && binding.kind !== "module" && !isLate;
}

/** Whether writing the expression twice is as good as evaluating it once. */
export function isRepeatable(expression: T.Node): boolean {
  const node = unwrap(expression);
  return node.type === "Identifier" || node.type === "ThisExpression" || isPrimitiveLiteral(node);
}

/** Whether the syntax alone proves that a value is not `undefined`. Types are not trusted for this. */
export const isSet = (expression: T.Node | undefined): boolean => isKnown(expression, true);

/** As `isSet`, and not `null` either. */
export const isPresent = (expression: T.Node | undefined): boolean => isKnown(expression, false);

function isKnown(expression: T.Node | undefined, allowsNull: boolean): boolean {
  if (!expression) return false;
  const of = (inner: T.Node | undefined): boolean => isKnown(inner, allowsNull);
  const node = unwrap(expression);
  switch (node.type) {
    case "NullLiteral":
      return allowsNull;
    case "UnaryExpression":
      return node.operator !== "void";
    case "ConditionalExpression":
      return of(node.consequent) && of(node.alternate);
    case "LogicalExpression":
      return of(node.right) && (node.operator !== "&&" || of(node.left));
    case "SequenceExpression":
      return of(node.expressions.at(-1));
    default:
      return /Literal$|^(Object|Array|Function|ArrowFunction|Class|New|Binary|Update)Expression$|^JSX|^ObjectMethod$/.test(
        node.type,
      );
  }
}
