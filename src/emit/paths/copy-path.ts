// The second half of a write: copying each parent, from the last step back to the base.
//
//   _isPlain(user) && _isPlainArray(_tags)
//     ? (_copy = _tags.slice(), _copy[0] = tag, { ...user, tags: _copy })
//     : _copyWith(user, "tags", _copyWith(_tags, 0, tag))
//
// Spreads and slices stand in place, because one in a shared helper would see every shape and be slow.
import type { types as T } from "@babel/core";
import type { Output } from "../module/output";
import { keyNode } from "../record/inline";
import { asStatements } from "../module/temporaries";
import { callHelper } from "./helpers";
import type { Slot } from "./walk-path";

/** The base with `value`, which must be repeatable, in the last slot. With no value, the slot is removed. */
export function copyPath(out: Output, slots: Slot[], value: T.Expression | undefined): T.Expression {
  const { t } = out;
  const tests: T.Expression[] = [];
  const steps: T.Expression[] = [];
  const build = (copy: (slot: Slot, inner: T.Expression | undefined) => T.Expression): T.Expression =>
    slots.reduceRight(
      (inner, slot) => copy({ ...slot, parent: t.cloneNode(slot.parent), key: t.cloneNode(slot.key) }, inner),
      value && t.cloneNode(value),
    ) as T.Expression;

  const inPlace = (slot: Slot, inner: T.Expression | undefined): T.Expression => {
    const { place, parent, key } = slot;
    if (place.kind === "name" && inner) {
      tests.unshift(callHelper(out, "isPlain", t.cloneNode(parent)));
      const isShorthand = t.isIdentifier(inner, { name: place.name });
      return t.objectExpression([
        t.spreadElement(parent),
        t.objectProperty(keyNode(out, place.name), inner, false, isShorthand),
      ]);
    }
    if (place.kind !== "index" && place.kind !== "find" && place.kind !== "at") return byHelper(slot, inner);
    tests.unshift(callHelper(out, "isPlainArray", t.cloneNode(parent)));
    const copy = out.temporary("copy");
    steps.push(
      out.assign(copy, out.expression("LIST.slice()", { LIST: parent })),
      inner
        ? out.expression("COPY[KEY] = VALUE", { COPY: t.cloneNode(copy), KEY: key, VALUE: inner })
        : out.expression("COPY.splice(KEY, 1)", { COPY: t.cloneNode(copy), KEY: key }),
    );
    return copy;
  };

  const byHelper = ({ place, parent, key }: Slot, inner: T.Expression | undefined): T.Expression => {
    if (place.kind === "get") {
      return inner
        ? out.expression("MAP.set(KEY, VALUE)", {
            MAP: callHelper(out, "copyMap", parent),
            KEY: key,
            VALUE: inner,
          })
        : callHelper(out, "withoutEntry", parent, key);
    }
    if (!inner) return callHelper(out, "without", parent, key);
    return callHelper(out, place.kind === "key" ? "withKey" : "copyWith", parent, key, inner);
  };

  const outermost = build(inPlace);
  const plain = out.sequence(steps, outermost);
  if (tests.length === 0) return plain;
  const isPlain = tests.reduce((all, test) => t.logicalExpression("&&", all, test));
  return asStatements(out, t.conditionalExpression(isPlain, plain, build(byHelper)));
}
