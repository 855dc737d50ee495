// `make`, `update` and `merge` with a literal argument.
import type { types as T } from "@babel/core";
import type { RecordPlan } from "../../model/layout";
import { isUndefined, unwrap } from "../../syntax";
import { isRepeatable, isSet, READS_OBJECT } from "../module/effects";
import { type Action, hoist, type Operand } from "../module/operands";
import type { Output, Site } from "../module/output";
import { keyNode, memberNode } from "../code/nodes";
import { isInherited } from "../module/snippets";
import type { Given } from "../../uses/record-literal";

type LiteralField = Given & Operand;

function literalFieldOf({ t }: Output, given: Given, use: Operand["use"]): LiteralField {
  const { property } = given;
  const node =
    property.type === "ObjectProperty"
      ? (property.value as T.Expression)
      : t.functionExpression(
          null,
          property.params as T.Identifier[],
          property.body,
          property.generator,
          property.async,
        );
  return { ...given, node, use, hint: given.name };
}

function readNode(out: Output, object: T.Expression, name: string): T.Expression {
  const field = memberNode(out, object, name);
  if (!isInherited(name)) return field;
  return out.expression("({}).hasOwnProperty.call(OBJECT, NAME) ? FIELD : void 0", {
    OBJECT: out.t.cloneNode(object),
    NAME: out.string(name),
    FIELD: field,
  });
}

/** The user's own property where it can stay, so that its comments and shorthand do. */
function propertyOf(out: Output, { property, node }: LiteralField): T.ObjectProperty | T.ObjectMethod {
  if (property.type === "ObjectMethod" || node === property.value) return property;
  return out.t.inherits(out.t.objectProperty(property.key, node, property.computed), property);
}

/** `{ kept…, set… }`, then a guarded store for each value that may be `undefined`. */
export function inlineMake(site: Site, plan: RecordPlan, given: Given[]): T.Expression {
  const { out } = site;
  const { t } = out;
  const turns = new Map(plan.kept.map(({ name }, index) => [name, index]));
  const entries = given
    .map((one, index) => literalFieldOf(out, one, turns.get(one.name) ?? turns.size + index))
    .filter((entry) => turns.has(entry.name) || !isUndefined(site.scope, entry.node));
  const needsGuard = new Set(entries.filter((entry) => !isSet(entry.node)));
  const steps = hoist(site, entries);

  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  const omittable = entries.filter(({ name }) => !turns.has(name));
  const firstGuard = omittable.findIndex((entry) => needsGuard.has(entry));
  const stored = firstGuard < 0 ? [] : omittable.splice(firstGuard);
  const object = t.objectExpression([
    ...plan.kept.map(({ name }) => {
      const entry = byName.get(name);
      return entry
        ? propertyOf(out, entry)
        : t.objectProperty(keyNode(out, name), t.unaryExpression("void", t.numericLiteral(0)));
    }),
    ...omittable.map((entry) => propertyOf(out, entry)),
  ]);
  if (stored.length === 0) return out.sequence(steps, object);

  const record = out.temporary("record");
  steps.push(out.assign(record, object));
  for (const entry of stored) {
    const target = memberNode(out, record, entry.name);
    if (!needsGuard.has(entry)) {
      steps.push(t.assignmentExpression("=", target, entry.node));
      continue;
    }
    const value = isRepeatable(entry.node) ? unwrap(entry.node) : out.temporary(entry.name);
    if (!isRepeatable(entry.node)) steps.push(out.assign(value as T.Identifier, entry.node));
    steps.push(out.expression("VALUE !== void 0 && (TARGET = VALUE)", { VALUE: value, TARGET: target }));
  }
  return out.sequence(steps, record);
}

/** A field-by-field copy, for a record whose fields are all kept. */
export function inlineUpdate(
  site: Site,
  plan: RecordPlan,
  original: T.Expression,
  given: Given[],
  ignoresUndefined: boolean,
): T.Expression {
  const { out } = site;
  const { t } = out;
  const turns = new Map(plan.kept.map(({ name }, index) => [name, index]));
  const entries = given
    .map((one) => literalFieldOf(out, one, turns.get(one.name) ?? 0))
    .filter((entry) => !ignoresUndefined || !isUndefined(site.scope, entry.node));
  const needsGuard = new Set(ignoresUndefined ? entries.filter((entry) => !isSet(entry.node)) : []);
  for (const entry of needsGuard) entry.use = "many";
  const byName = new Map(entries.map((entry) => [entry.name, entry]));

  // The copy reads the record after the whole patch is evaluated, as a function would.
  const firstRead = plan.kept.findIndex(
    ({ name }) => !byName.has(name) || needsGuard.has(byName.get(name) as LiteralField),
  );
  const reads: Action[] = firstRead < 0 ? [] : [{ effects: READS_OBJECT, turn: firstRead }];
  const record: Operand = { node: original, use: "many", hint: "original" };
  const subject = unwrap(original);
  const steps = hoist(
    site,
    [record, ...entries],
    reads,
    subject.type === "Identifier" ? subject.name : undefined,
  );

  const properties = plan.kept.map(({ name }) => {
    const entry = byName.get(name);
    if (entry && !needsGuard.has(entry)) return propertyOf(out, entry);
    const old = readNode(out, record.node, name);
    const value = entry
      ? out.expression("VALUE !== void 0 ? VALUE : OLD", { VALUE: entry.node, OLD: old })
      : old;
    return t.objectProperty(keyNode(out, name), value);
  });
  return out.sequence(steps, t.objectExpression(properties));
}
