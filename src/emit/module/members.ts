// Descriptors, codecs and schemas as values, in forms that leave nothing in a bundle when nobody imports them.
//
//   export const { validate } = schema<Signup>({ fields: { mail: { check: z.email() } } });
//
//   export const validate = /*#__PURE__*/ _withHooks(_validateSignup, /*#__PURE__*/ (() => ({ checkMail: z.email() }))());
import type { types as T } from "@babel/core";
import type { HookedParts, HookedUse, TypedSource } from "../../uses/use";
import { isPlainName } from "./snippets";
import { effectsOf, RUNS_CODE, RUNS_GETTER } from "./effects";
import type { Emitter } from "./emitter";
import type { Output, Site } from "./output";

/** `value`, such that a bundler can drop it at the top of a module. It would keep any call that it cannot see into. */
export function droppable(site: Site, value: T.Expression): T.Expression {
  const { out, scope } = site;
  const { t } = out;
  if (scope.getFunctionParent() || !(effectsOf(site, value) & (RUNS_CODE | RUNS_GETTER))) return value;
  let waits = false;
  t.traverseFast(value, (node) => void (waits ||= node.type === "AwaitExpression"));
  return waits ? value : out.pure(t.callExpression(t.arrowFunctionExpression([], value), []));
}

export function wholeOf(
  out: Output,
  emitter: Emitter,
  members: readonly string[],
  hooks?: T.Expression,
): T.Expression {
  const whole = emitter.whole?.(members, hooks);
  if (whole) return whole;
  const { t } = out;
  const { steps, values } = valuesOf(out, emitter, members, hooks);
  const keyOf = (name: string): T.Expression => (isPlainName(name) ? t.identifier(name) : out.string(name));
  const properties = members.map((name, index) =>
    t.objectProperty(keyOf(name), values[index] as T.Expression),
  );
  return out.sequence(steps, t.objectExpression(properties));
}

export function expandHooked(
  site: Site,
  emitter: Emitter,
  { source, members, member }: HookedUse,
): T.Expression {
  const hooks = hooksOf(site, source);
  if (members.length === 0) return hooks;
  return member ? emitter.value(member, hooks) : wholeOf(site.out, emitter, members, hooks);
}

/** A bundler keeps a pattern whole, so each name gets a declarator of its own. */
export function expandHookedParts(
  site: Site,
  emitter: Emitter,
  { source, parts }: HookedParts,
): T.VariableDeclarator[] {
  const { out } = site;
  const names = parts.map(({ name }) => name);
  const { steps, values } = valuesOf(out, emitter, names, hooksOf(site, source));
  return parts.map(({ id }, index) =>
    out.t.variableDeclarator(id, out.sequence(index === 0 ? steps : [], values[index] as T.Expression)),
  );
}

/** The value of each member, and the step that evaluates `hooks` first if several share them. */
function valuesOf(
  out: Output,
  emitter: Emitter,
  members: readonly string[],
  hooks: T.Expression | undefined,
): { steps: T.Expression[]; values: T.Expression[] } {
  if (!hooks || members.length === 1)
    return { steps: [], values: members.map((name) => emitter.value(name, hooks)) };
  const shared = out.temporary("hooks");
  return {
    steps: [out.assign(shared, hooks)],
    values: members.map((name) => emitter.value(name, out.t.cloneNode(shared))),
  };
}

function hooksOf(site: Site, source: TypedSource): T.Expression {
  const { t } = site.out;
  const properties = source.conversion.hooks.map(({ name, holder }) => {
    const node = holder();
    const id = t.identifier(name);
    return node.type === "ObjectMethod"
      ? Object.assign(node, { key: id, computed: false })
      : t.objectProperty(id, node);
  });
  return droppable(site, t.objectExpression(properties));
}
