import type { types as T } from "@babel/core";
import { oneLine, Refusal } from "../errors";
import { type Call, plainArguments } from "../syntax";
import type { MemberOf } from "../uses/use";
import { isPresent, isSet } from "./module/effects";
import type { Emitter } from "./module/emitter";
import { hoist, type Operand } from "./module/operands";
import type { Output, Site } from "./module/output";
import { callbackOf } from "./module/callback";
import { asStatements } from "./module/temporaries";

type Name = MemberOf<"Nullable">;

/**
 * Each member, as its parameters and its expansion. VALUE, A and B are values and FALLBACK is lazy.
 * F is a callback, which the expansion calls with the values.
 */
const FORMS: Record<Name, [parameters: string[], expansion: string]> = {
  isNullable: [["VALUE"], "VALUE == null"],
  getOr: [["VALUE", "FALLBACK"], "VALUE ?? FALLBACK"],
  getOrThrow: [["VALUE", "MESSAGE"], "VALUE ?? MESSAGE"],
  getExn: [["VALUE", "MESSAGE"], "VALUE ?? MESSAGE"],
  map: [["VALUE", "F"], "VALUE == null ? VALUE : F"],
  flatMap: [["VALUE", "F"], "VALUE == null ? VALUE : F"],
  mapOr: [["VALUE", "FALLBACK", "F"], "VALUE == null ? FALLBACK : F"],
  forEach: [["VALUE", "F"], "void (VALUE != null && F)"],
  toOption: [["VALUE"], "VALUE ?? void 0"],
  toNull: [["VALUE"], "VALUE ?? null"],
  make: [["VALUE"], "VALUE"],
  fromOption: [["VALUE"], "VALUE"],
  getUnsafe: [["VALUE"], "VALUE"],
  equal: [["A", "B", "F"], "A == null ? B == null : B != null && F"],
  compare: [["A", "B", "F"], "A == null ? (B == null ? 0 : -1) : B == null ? 1 : F"],
};

export class NullableEmitter implements Emitter {
  /** The expansions of `map` whose callback never gives a missing value. */
  private readonly mappings = new WeakMap<
    T.Node,
    { steps: T.Expression[]; parts: Record<string, T.Expression> }
  >();

  constructor(private readonly out: Output) {}

  value(member: Name): T.Expression {
    const { out } = this;
    const { t } = out;
    const [parameters, expansion] = FORMS[member];
    const id = (parameter: string): T.Identifier => t.identifier(parameter.toLowerCase());
    const helper = out.helper(`Nullable.${member}`, member, (name) => {
      const parts = Object.fromEntries(
        parameters.map((parameter): [string, T.Expression] => [parameter, id(parameter)]),
      );
      if (parts.F) parts.F = t.callExpression(parts.F, parameters.filter(isValue).map(id));
      if (parts.MESSAGE) parts.MESSAGE = this.failure(parts.MESSAGE, "The value");
      const body = t.blockStatement([t.returnStatement(out.expression(expansion, parts))]);
      return t.functionDeclaration(t.identifier(name), parameters.map(id), body);
    });
    return t.identifier(helper);
  }

  inline(site: Site, member: Name, call: Call): T.Expression | undefined {
    const { out } = this;
    const [parameters, expansion] = FORMS[member];
    const args = plainArguments(call);
    if (!args) return undefined;
    if (
      args.length > parameters.length ||
      args.length < parameters.filter((name) => name !== "MESSAGE").length
    ) {
      const usage = parameters.map((name) => name.toLowerCase()).join(", ");
      throw new Refusal(
        call,
        `This is the wrong number of arguments. Write \`Nullable.${member}(${usage})\`.`,
      );
    }
    const argument = (name: string): T.Expression | undefined => args[parameters.indexOf(name)];
    const names = parameters.filter(isValue);
    const [f, fallback, messageNode] = ["F", "FALLBACK", "MESSAGE"].map(argument);
    const callback = f && callbackOf(site, f, names.length);
    const values = names.map((name): Operand => ({
      node: argument(name) as T.Expression,
      use: callback ? "many" : 0,
    }));
    const message: Operand[] = messageNode ? [{ node: messageNode, use: "maybe", hint: "message" }] : [];
    const needsNoTest = names.length === 1 && isPresent(args[0]);
    const subject = this.describe(args[0]);
    const steps = hoist(
      site,
      [...values, ...message, ...(callback?.operands ?? [])],
      [{ effects: callback?.bodyEffects ?? 0, turn: 1 }],
    );

    const parts = Object.fromEntries(values.map(({ node }, index) => [names[index] as string, node]));
    if (fallback) parts.FALLBACK = fallback;
    if (callback) parts.F = callback.apply(...values.map(({ node }) => node));
    if (member === "forEach") {
      // As a step of its own, the test becomes an `if` where the call is a statement.
      if (out.t.isUnaryExpression(parts.F, { operator: "void" })) parts.F = parts.F.argument;
      const step = needsNoTest ? (parts.F as T.Expression) : out.expression("VALUE != null && F", parts);
      return out.sequence([...steps, step], out.expression("void 0"));
    }
    if (needsNoTest && parts.F) return out.sequence(steps, parts.F);
    if (parameters.includes("MESSAGE")) parts.MESSAGE = this.failure(message[0]?.node, subject);
    const mapping = member === "getOr" ? this.mappings.get(parts.VALUE as T.Node) : undefined;
    if (mapping && fallback) {
      // `getOr(map(v, f), x)` is `mapOr(v, x, f)` when `f` cannot give a missing value, and needs one test.
      return out.sequence(mapping.steps, this.fill(FORMS.mapOr[1], { ...mapping.parts, FALLBACK: fallback }));
    }
    const result = out.sequence(
      steps,
      expansion === "VALUE" ? (parts.VALUE as T.Expression) : this.fill(expansion, parts),
    );
    if (expansion === FORMS.map[1] && isPresent(parts.F)) this.mappings.set(result, { steps, parts });
    return result;
  }

  private fill(expansion: string, parts: Record<string, T.Expression>): T.Expression {
    const node = this.out.expression(expansion, parts);
    return node.type === "ConditionalExpression" ? asStatements(this.out, node) : node;
  }

  /** The source text of an expression, for an error at run time. */
  private describe(node: T.Node | undefined): string {
    return oneLine(this.out.code.slice(node?.start ?? 0, node?.end ?? 0), 80) || "The value";
  }

  private failure(message: T.Expression | undefined, subject: string): T.Expression {
    const { out } = this;
    const standard = out.string(`${subject} is null or undefined`);
    const text = !message
      ? standard
      : isSet(message)
        ? message
        : out.t.logicalExpression("??", message, standard);
    return out.callNode("throwMissing", text);
  }
}

const isValue = (parameter: string): boolean => /^(VALUE|A|B)$/.test(parameter);
