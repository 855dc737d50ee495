// Parts a type into the rules of `record.macro/rules` and what they stand on.
import * as ts from "typescript/sync";
import { type Rule, type RuleName, RULES } from "../../../model/rule";
import type { Batchable, Compilation } from "../../shared/compilation";
import { intersectionParts, isBuiltIn, isFromPlatform, primitiveOf, unionParts } from "./classify";
import { basesOf } from "../source/name-lookup";

const MARK = "record.macro/";

/** The rule that `type` is, if it is one. */
export function* ruleOf(compilation: Compilation, type: ts.Type): Batchable<Rule | undefined> {
  // A bundler of declarations may have renamed it to `Rule$1`.
  if (!type.isTypeReference() || !(yield* type.getSymbol.gen())?.name.includes("Rule")) return undefined;
  const [mark, argument, message] = yield* compilation.checker.getTypeArguments.gen(type);
  const text = mark && ts.isLiteralType(mark) ? String(mark.value) : "";
  const name = text.slice(MARK.length) as RuleName;
  if (!text.startsWith(MARK) || !argument || !message) return undefined;
  if (!Object.hasOwn(RULES, name)) return undefined;

  const rule: Rule = { name };
  const value = ts.isLiteralType(argument) ? argument.value : undefined;
  if (RULES[name].argument === "source") {
    if (typeof value === "string") rule.source = value;
    else rule.problem = "whose pattern is not one string literal. Write the pattern out.";
  } else if (RULES[name].argument === "limit") {
    if (typeof value === "bigint" || Number.isFinite(value)) rule.limit = value as number | bigint;
    else
      rule.problem =
        "whose limit is not one number literal. Write the number, or `typeof` a const that holds it.";
  }
  if (ts.isLiteralType(message) && typeof message.value === "string") rule.message = message.value;
  else if (!(message.flags & ts.TypeFlags.Never))
    rule.problem ??= "whose message is not one string literal. Write the text, or use the option `messages`.";
  return rule;
}

export interface Ruled {
  /** In the order written. */
  rules: Rule[];
  /** The parts of the type that are no rules. */
  parts: readonly ts.Type[];
  /** What to read in the type's place. There is none for a rule that stands alone. */
  bare: ts.Type | undefined;
  /** For an array that was mapped as an object, because of its rules: the type of its elements. */
  element?: ts.Type;
}

/** The rules on a type, if it has any. Those of a union are on its members. */
export function rulesOn(compilation: Compilation, type: ts.Type): Ruled | undefined {
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return inPattern(compilation, type);
  const all = intersectionParts(type);
  const found = all.map((part): Omit<Ruled, "bare"> => {
    const rule = compilation.ask(ruleOf, part);
    if (rule) return { rules: [rule], parts: [] };
    return inPattern(compilation, part) ?? behind(compilation, part) ?? { rules: [], parts: [part] };
  });
  const rules = found.flatMap((one) => one.rules);
  if (rules.length === 0) return undefined;
  const parts = found.flatMap((one) => one.parts);
  // Rules have no members, so they can stay in an intersection of several other parts.
  const bare = parts.length < 2 ? parts[0] : type;
  return {
    rules,
    parts,
    bare,
    element: parts.length === 1 ? found.find((one) => one.element)?.element : undefined,
  };
}

/** A rule in a hole of a template, or inside `Lowercase<…>`, has no value of its own to test. */
function inPattern(compilation: Compilation, type: ts.Type): Ruled | undefined {
  const holes = type.isTemplateLiteralType()
    ? type.getTypes()
    : type.isStringMappingType()
      ? [type.getTarget()]
      : [];
  const problem = "which is inside a template type, where it cannot be checked. Put it on the whole string.";
  const rules = holes.flatMap((hole) => compilation.once(rulesOn, hole)?.rules ?? []);
  return rules.length > 0
    ? { rules: rules.map((rule) => ({ ...rule, problem })), parts: [type], bare: type }
    : undefined;
}

/** The rules that a built-in keeps under another name: `Readonly<Tags>`, or `interface Tags extends Array<Tag>, Min<1>`. */
function behind(compilation: Compilation, type: ts.Type): Omit<Ruled, "bare"> | undefined {
  const symbol = type.isObjectType() ? type.getSymbol() : undefined;
  const isInterface = symbol && symbol.flags & ts.SymbolFlags.Interface && !isFromPlatform(symbol);
  if (!(isInterface || type.isMappedType()) || !compilation.once(hasBuiltInMembers, type)) return undefined;
  if (!type.isMappedType()) {
    const rules = basesOf(compilation, symbol as ts.Symbol).flatMap(
      (base) => compilation.once(rulesOn, base)?.rules ?? [],
    );
    return { rules, parts: [type] };
  }
  // TypeScript leaves a primitive as it is, and maps the elements of an array, but maps an intersection as an object.
  const template = type.getTemplateType();
  const source = sourceIn(template);
  const ruled = source && source !== type && compilation.once(rulesOn, source);
  if (!ruled || type.getNameType() || type.getProperties().length !== source.getProperties().length)
    return undefined;
  if (ruled.parts.some(primitiveOf) || (template.isIndexedAccessType() && !ruled.element)) return ruled;
  const isArray = ruled.element ?? ruled.parts.some((part) => compilation.checker.isArrayType(part));
  const element = isArray ? compilation.checker.getIndexInfosOfType(type)[0]?.valueType : undefined;
  return { rules: ruled.rules, parts: [type], element };
}

const hasBuiltInMembers = (compilation: Compilation, type: ts.Type): boolean =>
  type.getProperties().some((property) => isBuiltIn(compilation, property));

/** The `T` of the `T[K]` in a mapped type's template, such as `DeepReadonly<T[K]>`. */
function sourceIn(template: ts.Type): ts.Type | undefined {
  if (template.isIndexedAccessType()) return template.getObjectType();
  const inner = template.isConditionalType()
    ? [template.getCheckType()]
    : template.isUnionType()
      ? unionParts(template)
      : template.getAliasTypeArguments();
  return inner.map(sourceIn).find(Boolean);
}

/** What is the same for two types that differ only in their rules. */
export function bareIdOf(compilation: Compilation, type: ts.Type): string {
  const parts = compilation.once(rulesOn, type)?.parts;
  return (parts ?? intersectionParts(type)).map(({ id }) => id).join();
}
