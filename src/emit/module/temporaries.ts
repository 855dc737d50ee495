// Emitters return single expressions. This pass declares their temporaries, and where an expression is a whole
// statement's value, spreads it out as a person would write it:
//
//   const style = (_r = { margin: 0 }, color !== void 0 && (_r.color = color), _r);
//
//   const style = { margin: 0 };
//   if (color !== void 0) style.color = color;
import type { types as T } from "@babel/core";
import { isHoistedByVue, isReactiveStatement, propDeclarations } from "./components";
import { isRepeatable } from "./effects";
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

/** Lets a conditional that is returned become `if` statements, should its parts need statements of their own. */
export function asStatements(out: Output, conditional: T.ConditionalExpression): T.Expression {
  out.sequences.add(conditional);
  return conditional;
}

/** `expansions` are the expressions that took the place of a use. */
export function declareTemporaries(out: Output, program: T.Program, expansions: WeakSet<T.Node>): void {
  const { t } = out;
  const props = propDeclarations(t, program);

  const visit = (node: T.Node, frame: Frame): T.Node => {
    // The user's code around it stays outside: Svelte refuses a rune such as `$derived` inside a function.
    if (!frame && expansions.has(node)) return inOwnFunction(node as T.Expression);
    if (isTemporaryAssignment(out, node)) frame?.push(node.left.name);
    replaceChildren(out, node, (child, key) => {
      if (key === STATEMENT_LISTS[node.type]) return visitStatement(child as T.Statement);
      if (key === "body" && node.type === "ArrowFunctionExpression" && t.isExpression(child))
        return visitBody(child);
      // These run once for each call or instance, so they cannot share a variable with what is around them.
      const runsLater =
        (key === "params" && t.isFunction(node)) || (key === "value" && node.type.startsWith("Class"));
      const isMoved = isHoistedByVue(node) || isReactiveStatement(node);
      return visit(child, runsLater || isMoved ? undefined : frame);
    });
    return node;
  };

  const visitStatement = (statement: T.Statement): T.Statement[] =>
    (props.has(statement) ? [statement] : unfold(out, statement)).flatMap((part) => {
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

/** The operand that an expression evaluates before anything else. */
function firstOperand(node: T.Node | null | undefined): Slot | undefined {
  switch (node?.type) {
    case "BinaryExpression":
    case "LogicalExpression":
      return { value: node.left, set: (value) => (node.left = value) };
    case "ConditionalExpression":
      return { value: node.test, set: (value) => (node.test = value) };
    case "MemberExpression":
      return { value: node.object, set: (value) => (node.object = value) };
    default:
      return undefined;
  }
}

/** The steps of ours that an expression starts with, and the slot in which `result` is left without them. */
function leadingSteps(
  out: Output,
  slot: Slot | undefined,
): { slot: Slot; steps: T.Expression[]; result: T.Expression } | undefined {
  const node = slot?.value;
  if (!slot || !node) return undefined;
  if (node.type === "SequenceExpression" && out.sequences.has(node))
    return { slot, steps: node.expressions.slice(0, -1), result: node.expressions.at(-1) as T.Expression };
  const operand = firstOperand(node);
  if (operand?.value && isTemporaryAssignment(out, operand.value))
    return { slot: operand, steps: [operand.value], result: out.t.cloneNode(operand.value.left) };
  return leadingSteps(out, operand);
}

const startsWithSteps = (out: Output, value: T.Node): boolean =>
  leadingSteps(out, { value, set: () => {} }) !== undefined;

/** `return a || (_b = a.b) == null ? x : y` becomes `if (a) return x; const _b = a.b; if (_b == null) return x; return y`. */
function unfoldBranches(out: Output, statement: T.Statement): T.Statement[] {
  const { t } = out;
  const choice = statement.type === "ReturnStatement" ? statement.argument : undefined;
  if (choice?.type !== "ConditionalExpression" || !out.sequences.has(choice)) return [statement];
  const { test, consequent, alternate } = choice;
  const alternatives = (node: T.Expression): T.Expression[] =>
    t.isLogicalExpression(node, { operator: "||" })
      ? [...alternatives(node.left), ...alternatives(node.right)]
      : [node];
  const tests: T.Expression[] = [];
  for (const part of isRepeatable(consequent) ? alternatives(test) : [test]) {
    const previous = startsWithSteps(out, part) ? undefined : tests.pop();
    tests.push(previous ? t.logicalExpression("||", previous, part) : part);
  }
  const hasStatements = (branch: T.Expression): boolean =>
    out.sequences.has(branch) || startsWithSteps(out, branch);
  if (tests.length === 1 && !hasStatements(consequent) && !hasStatements(alternate)) return [statement];

  const { loc } = choice;
  const returning = (value: T.Expression): T.Statement[] => unfold(out, { ...t.returnStatement(value), loc });
  const exits = tests.flatMap((one, index) => {
    const body = returning(index === 0 ? consequent : t.cloneNode(consequent));
    const exit = t.ifStatement(one, body.length > 1 ? t.blockStatement(body) : (body[0] as T.Statement));
    return unfold(out, { ...exit, loc });
  });
  const statements = [...exits, ...returning(alternate)];
  t.inheritLeadingComments(statements[0] as T.Statement, statement);
  t.inheritLeadingComments(statements[0] as T.Statement, choice);
  t.inheritTrailingComments(statements.at(-1) as T.Statement, statement);
  return statements;
}

function unfold(out: Output, statement: T.Statement): T.Statement[] {
  const { t } = out;
  const leading = leadingSteps(out, slotOf(statement));
  if (!leading) return unfoldBranches(out, statement);
  const { slot, steps, result } = leading;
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
  if (t.isLogicalExpression(step, { operator: "&&" }))
    return t.ifStatement(step.left, t.expressionStatement(step.right));
  return t.expressionStatement(step);
}
