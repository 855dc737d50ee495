// The second half of a write: copying each parent, from the last step back to the base.
//
//   _canSpread(user)
//     ? { ...user, tags: _copyWithItem(_tags, 0, tag) }
//     : _copyWith(user, "tags", _copyWithItem(_tags, 0, tag))
//
// Spreads stand in place, because one in a shared helper would see every shape and be slow.
import type { types as T } from "@babel/core";
import { keyNode } from "../code/nodes";
import { isRepeatable } from "../module/effects";
import type { Output } from "../module/output";
import { asStatements } from "../module/temporaries";
import { fill, type Slot } from "./walk-path";

/** A copy of the parent of `slot` with `inner` in it. With no `inner`, the slot is removed. */
type Copy = (slot: Slot, inner: T.Expression | undefined) => T.Expression;

/** The base with `value`, which must be repeatable, in the last slot. With no value, the slot is removed. */
export function copyPath(out: Output, slots: Slot[], value: T.Expression | undefined): T.Expression {
  const { t } = out;
  const tests: T.Expression[] = [];
  const steps: T.Expression[] = [];
  const build = (copy: Copy): T.Expression =>
    slots.reduceRight(
      (inner, slot) => copy({ ...slot, parent: t.cloneNode(slot.parent), key: t.cloneNode(slot.key) }, inner),
      value && t.cloneNode(value),
    ) as T.Expression;

  const byHelper: Copy = ({ segment, parent, key }, inner) => {
    if (!inner) return out.callNode(segment.kind === "get" ? "copyWithoutEntry" : "copyWithout", parent, key);
    if (segment.kind === "get")
      return out.expression("MAP.set(KEY, VALUE)", {
        MAP: out.callNode("copyMap", parent),
        KEY: key,
        VALUE: inner,
      });
    return out.callNode(segment.kind === "name" ? "copyWith" : "copyWithItem", parent, key, inner);
  };

  const ifPlain: Copy = (slot, inner) => {
    const { kind } = slot.segment;
    if (!inner || (kind !== "name" && kind !== "key")) return byHelper(slot, inner);
    const test = out.callNode("canSpread", t.cloneNode(slot.parent));
    if (kind === "name") {
      tests.unshift(test);
      return spread(out, slot, inner);
    }
    const item = held(out, inner, steps);
    return t.conditionalExpression(test, spread(out, slot, item), byHelper(slot, t.cloneNode(item)));
  };

  const outermost = build(
    out.settings.assumePlainData ? (slot, inner) => copyByHand(out, slot, inner, steps) : ifPlain,
  );
  const plain = out.sequence(steps, outermost);
  if (tests.length === 0) return plain;
  const isPlain = tests.reduce((all, test) => t.logicalExpression("&&", all, test));
  return asStatements(out, t.conditionalExpression(isPlain, plain, build(byHelper)));
}

/** Under `assumePlainData`: the copy that one would write. It adds to `steps` what has to be done first. */
function copyByHand(
  out: Output,
  slot: Slot,
  inner: T.Expression | undefined,
  steps: T.Expression[],
): T.Expression {
  const { t } = out;
  const { segment, parent, key } = slot;
  // An index, a computed key and `length` may each belong to an array or to an object.
  const isEither =
    segment.kind === "name"
      ? segment.name === "length" && !!inner
      : segment.kind === "index" || segment.kind === "key";
  const item = inner && isEither ? held(out, inner, steps) : inner;
  const parts = { PARENT: parent, KEY: key, ...(item && { ITEM: item }) };
  const changed = (start: string, change: string): T.Expression => {
    const copy = out.temporary("copy");
    const own = [out.assign(copy, fill(out, start, parts)), fill(out, change, { ...parts, COPY: copy })];
    if (isEither) return out.sequence(own, copy);
    steps.push(...own);
    return copy;
  };
  const ofList = (): T.Expression =>
    changed("PARENT.slice()", item ? "COPY[KEY] = ITEM" : "COPY.splice(KEY, 1)");
  const ofObject = (): T.Expression =>
    item ? spread(out, slot, item) : changed("{ ...PARENT }", "delete COPY[KEY]");

  if (isEither)
    return asStatements(
      out,
      t.conditionalExpression(fill(out, "Array.isArray(PARENT)", parts), ofList(), ofObject()),
    );
  if (segment.kind !== "get") return segment.kind === "name" ? ofObject() : ofList();
  return item
    ? fill(out, "new Map(PARENT).set(KEY, ITEM)", parts)
    : changed("new Map(PARENT)", "COPY.delete(KEY)");
}

function spread(out: Output, { segment, parent, key }: Slot, inner: T.Expression): T.Expression {
  const { t } = out;
  const property =
    segment.kind === "name"
      ? t.objectProperty(
          keyNode(out, segment.name),
          inner,
          false,
          t.isIdentifier(inner, { name: segment.name }),
        )
      : t.objectProperty(t.cloneNode(key), inner, true);
  return t.objectExpression([t.spreadElement(t.cloneNode(parent)), property]);
}

/** `inner`, or a variable that one of `steps` gives its value, for code that names it in two branches. */
function held(out: Output, inner: T.Expression, steps: T.Expression[]): T.Expression {
  if (isRepeatable(inner)) return inner;
  const variable = out.temporary("next");
  steps.push(out.assign(variable, inner));
  return variable;
}
