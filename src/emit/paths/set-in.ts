// setIn(user, (u) => u.address.city, city) becomes
//
//   const _address = user?.address;
//   _address == null || Object.is(_address.city, city) ? user : { ...user, address: { ..._address, city } }
import type { types as T } from "@babel/core";
import { Refusal } from "../../errors";
import { isCall, staticKey } from "../../syntax";
import { READS_OBJECT, RUNS_CODE } from "../effects";
import { hoist, type Operand } from "../operands";
import type { Output, Site } from "../output";
import { keyNode, memberNode } from "../record/inline";
import { hasOwn, isInherited, isPlainName } from "../snippets";
import { callbackOf } from "../callback";
import type { Step } from "./read-path";

/** A name that can only belong to an object, or else a key that may be an array's or `"__proto__"`. */
type Key = string | Operand;

function keyOf(out: Output, step: Step, helper: string): Key {
  if (isCall(step))
    throw new Refusal(
      step,
      `\`${helper}\` copies each step of its path, so the path cannot hold a call. Use members only.`,
    );
  if (step.property.type === "PrivateName") {
    throw new Refusal(
      step.property,
      `\`${helper}\` cannot copy a private member. Use a path through plain objects and arrays.`,
    );
  }
  const name = staticKey(step.property, step.computed);
  if (name !== undefined && !/^\d+$/.test(name) && name !== "length" && !isInherited(name)) return name;
  return { node: step.computed ? step.property : out.string(name ?? ""), use: "many", hint: "key" };
}

export function emitSetIn(
  site: Site,
  helper: "setIn" | "updateIn",
  baseNode: T.Expression,
  steps: Step[],
  last: T.Expression,
): T.Expression {
  const { out } = site;
  const keys = steps.map((step) => keyOf(out, step, helper));
  const lastKey = keys.at(-1) as Key;
  const base: Operand = { node: baseNode, use: "many" };
  const value: Operand = { node: last, use: "many", hint: typeof lastKey === "string" ? lastKey : "value" };
  const change = helper === "updateIn" ? callbackOf(site, last, 1) : undefined;
  const computed = keys.filter((key) => typeof key !== "string");
  const effects = READS_OBJECT | (change ? (change.bodyEffects ?? RUNS_CODE) : 0);
  const before = hoist(site, [base, ...computed, ...(change?.operands ?? [value])], [{ effects, turn: 0 }]);

  // The object that each key is read from.
  const parents = [base.node];
  for (const key of keys.slice(0, -1)) {
    const child = out.temporary(typeof key === "string" ? key : "item");
    before.push(out.assign(child, readStep(out, parents.at(-1) as T.Expression, key, true)));
    parents.push(child);
  }
  const parent = parents.at(-1) as T.Expression;
  const old = readStep(out, parent, lastKey, false);
  let compared = [old, out.t.cloneNode(value.node)];
  if (change) {
    const previous = out.temporary("old");
    const next = (value.node = out.temporary("new"));
    compared = [out.assign(previous, old), out.assign(next, change.apply(previous))];
  }
  const copy = keys.reduceRight(
    (inner, key, index) => copyWith(out, parents[index] as T.Expression, key, inner),
    value.node,
  );
  return out.sequence(
    before,
    out.expression("PARENT == null || SAME ? BASE : COPY", {
      PARENT: out.t.cloneNode(parent),
      SAME: out.t.callExpression(out.expression(`${out.global("Object")}.is`), compared),
      BASE: out.t.cloneNode(base.node),
      COPY: copy,
    }),
  );
}

function readStep(out: Output, object: T.Expression, key: Key, guarded: boolean): T.Expression {
  const { t } = out;
  if (typeof key === "string") {
    return guarded
      ? t.optionalMemberExpression(t.cloneNode(object), keyNode(out, key), !isPlainName(key), true)
      : memberNode(out, object, key);
  }
  if (key.node.type === "NumericLiteral") {
    return out.expression(guarded ? "OBJECT?.[KEY]" : "OBJECT[KEY]", {
      OBJECT: t.cloneNode(object),
      KEY: t.cloneNode(key.node),
    });
  }
  const own = out.shared(
    "own",
    () => `(object, key) {
      return object != null && (typeof key === "number" || ${hasOwn("object", "key")}) ? object[key] : void 0;
    }`,
  );
  return t.callExpression(t.identifier(own), [t.cloneNode(object), t.cloneNode(key.node)]);
}

function copyWith(out: Output, object: T.Expression, key: Key, value: T.Expression): T.Expression {
  const { t } = out;
  if (typeof key === "string") {
    const property = t.objectProperty(keyNode(out, key), value, false, t.isIdentifier(value, { name: key }));
    return t.objectExpression([t.spreadElement(t.cloneNode(object)), property]);
  }
  const withKey = out.shared(
    "withKey",
    () => `(object, key, value) {
      if (!${out.global("Array")}.isArray(object)) return { ...object, [key]: value };
      const copy = object.slice();
      if (typeof key === "number" || key === "length") copy[key] = value;
      else ${out.global("Object")}.defineProperty(copy, key, { value, writable: true, enumerable: true, configurable: true });
      return copy;
    }`,
  );
  return t.callExpression(t.identifier(withKey), [t.cloneNode(object), t.cloneNode(key.node), value]);
}
