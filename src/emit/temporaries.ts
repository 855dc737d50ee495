// Emitters return single expressions. This pass declares their temporaries, and where an expression is a whole
// statement's value, spreads it out as a person would write it:
//
//   const style = (_r = { margin: 0 }, color !== void 0 && (_r.color = color), _r);
//
//   const style = { margin: 0 };
//   if (color !== void 0) style.color = color;
import type { types as T } from "@babel/core";
import type { Output } from "./output";
import { replaceChildren } from "./walk";

const STATEMENT_LISTS: Partial<Record<T.Node["type"], string>> = {
  Program: "body",
  BlockStatement: "body",
  StaticBlock: "body",
  TSModuleBlock: "body",
  SwitchCase: "consequent",
};

/** The temporaries that a statement needs declared. Where there is none, no statement can hold them. */
type Frame = string[] | undefined;

export function declareTemporaries(out: Output, program: T.Program): void {
  const { t } = out;

  const visit = (node: T.Node, frame: Frame): T.Node => {
    if (!frame && t.isExpression(node)) return inOwnFunction(node);
    if (isTemporaryAssignment(out, node)) frame?.push(node.left.name);
    replaceChildren(out, node, (child, key) => {
      if (key === STATEMENT_LISTS[node.type]) return visitStatement(child as T.Statement);
      if (key === "body" && node.type === "ArrowFunctionExpression" && t.isExpression(child))
        return visitBody(child);
      // These run once for each call or instance, so they cannot share a variable with what is around them.
      const runsLater =
        (key === "params" && t.isFunction(node)) || (key === "value" && node.type.startsWith("Class"));
      return visit(child, runsLater ? undefined : frame);
    });
    return node;
  };

  const visitStatement = (statement: T.Statement): T.Statement[] =>
    unfold(out, statement).flatMap((part) => {
      const frame: string[] = [];
      visit(part, frame);
      const declarators = frame.map((name) => t.variableDeclarator(t.identifier(name)));
      return frame.length > 0 ? [t.variableDeclaration("let", declarators), part] : [part];
    });

  const visitBody = (body: T.Expression): T.Node => {
    const statements = visitStatement(t.returnStatement(body));
    return statements.length > 1 ? t.blockStatement(statements) : body;
  };

  const inOwnFunction = (expression: T.Expression): T.Node => {
    const body = visitBody(expression);
    return body.type === "BlockStatement" ? t.callExpression(t.arrowFunctionExpression([], body), []) : body;
  };

  if (out.temporaries.size > 0) visit(program, []);
}

function isTemporaryAssignment(
  out: Output,
  node: T.Node,
): node is T.AssignmentExpression & { left: T.Identifier } {
  return (
    node.type === "AssignmentExpression" &&
    node.left.type === "Identifier" &&
    out.temporaries.has(node.left.name)
  );
}

interface Slot {
  value: T.Node | null | undefined;
  set: (value: T.Expression) => void;
  /** The const that the statement declares, if it does just that. */
  name?: string;
}

/** The expression that a statement evaluates before anything else. */
function slotOf(statement: T.Node | null | undefined): Slot | undefined {
  switch (statement?.type) {
    case "ReturnStatement":
      return { value: statement.argument, set: (value) => (statement.argument = value) };
    case "IfStatement":
      return { value: statement.test, set: (value) => (statement.test = value) };
    case "ExportDefaultDeclaration":
      return { value: statement.declaration, set: (value) => (statement.declaration = value) };
    case "ExportNamedDeclaration":
      return slotOf(statement.declaration);
    case "ExpressionStatement": {
      const { expression } = statement;
      return expression.type === "AssignmentExpression" &&
        expression.operator === "=" &&
        expression.left.type === "Identifier"
        ? { value: expression.right, set: (value) => (expression.right = value) }
        : { value: expression, set: (value) => (statement.expression = value) };
    }
    case "VariableDeclaration": {
      const [first, second] = statement.declarations;
      if (!first) return undefined;
      const isSole = !second && (statement.kind === "const" || statement.kind === "let");
      const name = isSole && first.id.type === "Identifier" ? first.id.name : undefined;
      return { value: first.init, set: (value) => (first.init = value), name };
    }
    default:
      return undefined;
  }
}

function unfold(out: Output, statement: T.Statement): T.Statement[] {
  const { t } = out;
  const slot = slotOf(statement);
  if (slot?.value?.type !== "SequenceExpression" || !out.sequences.has(slot.value)) return [statement];
  const steps = slot.value.expressions.slice(0, -1);
  const result = slot.value.expressions.at(-1) as T.Expression;
  const statementsOf = (list: T.Expression[]): T.Statement[] =>
    list.flatMap((step) =>
      unfold(out, t.inherits(stepStatement(out, step), { ...step, loc: step.loc ?? slot.value?.loc })),
    );

  // A record that is built in a temporary and then named can be built under that name.
  const start = steps.findIndex(
    (step) => isTemporaryAssignment(out, step) && t.isIdentifier(result, { name: step.left.name }),
  );
  const creation = steps[start];
  if (slot.name && creation && isTemporaryAssignment(out, creation)) {
    const rest = steps.slice(start + 1);
    for (const step of rest) {
      t.traverseFast(step, (node) => {
        if (node.type === "Identifier" && node.name === creation.left.name) node.name = slot.name as string;
      });
    }
    slot.set(creation.right);
    return [...statementsOf(steps.slice(0, start)), ...unfold(out, statement), ...statementsOf(rest)];
  }
  slot.set(result);
  const isSpent =
    statement.type === "ExpressionStatement" &&
    statement.expression === result &&
    t.isUnaryExpression(result, { operator: "void" }) &&
    t.isLiteral(result.argument);
  if (isSpent) {
    const statements = statementsOf(steps);
    t.inheritLeadingComments(statements[0] as T.Statement, statement);
    return statements;
  }
  return [...statementsOf(steps), ...unfold(out, statement)];
}

function stepStatement(out: Output, step: T.Expression): T.Statement {
  const { t } = out;
  if (isTemporaryAssignment(out, step))
    return t.variableDeclaration("const", [t.variableDeclarator(step.left, step.right)]);
  if (step.type === "LogicalExpression") return t.ifStatement(step.left, t.expressionStatement(step.right));
  return t.expressionStatement(step);
}
