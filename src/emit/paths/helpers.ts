// The functions that a write calls at run time. A module gets only those that its paths need.
import type { types as T } from "@babel/core";
import type { Output } from "../module/output";
import { hasOwn } from "../code/snippets";

export type HelperName =
  | "isPlain"
  | "isPlainArray"
  | "isIndex"
  | "own"
  | "hasPlace"
  | "canRemove"
  | "asList"
  | "asMap"
  | "indexAt"
  | "withKey"
  | "without"
  | "withoutEntry"
  | "copyMap"
  | "copyWith"
  | "copyOf";

interface Names {
  /** Code for a global. */
  global: (name: string) => string;
  helper: (name: HelperName) => string;
}

const kindOf = (value: string): string => `({}).toString.call(${value}).slice(8, -1)`;

/** Each starts at its parameter list. */
const HELPERS: Record<HelperName, (names: Names) => string> = {
  // V8 folds this test away where the caller has just read a field of the object, with no `?.` in between.
  isPlain: ({ global }) => `(object) {
    return ${global("Object")}.getPrototypeOf(object) === ${global("Object")}.prototype;
  }`,

  // The language has no test for named properties that does not visit the items. `values` is the quickest.
  isPlainArray: ({ global }) => `(array) {
    // A named property, which slice would drop, adds a value. A hole could hide it.
    return ${global("Object")}.getPrototypeOf(array) === ${global("Array")}.prototype &&
      ${global("Object")}.values(array).length === array.length && !array.includes(void 0) &&
      ${global("Object")}.getOwnPropertySymbols(array).length === 0;
  }`,

  isIndex: ({ global }) => `(key) {
    return typeof key === "number" ? key >>> 0 === key : /^(0|[1-9]\\d*)$/.test(${global("String")}(key));
  }`,

  own: () => `(object, key) {
    return typeof key === "number" || ${hasOwn("object", "key")} ? object[key] : void 0;
  }`,

  hasPlace: ({ global, helper }) => `(object, key) {
    const canGrow = ${global("Array")}.isArray(object);
    if (!canGrow && !${global("ArrayBuffer")}.isView(object)) return true;
    if (${helper("isIndex")}(key)) return key < (canGrow ? 4294967295 : object.length);
    return typeof key === "symbol" || typeof key === "string" && key !== "NaN" && ${global("isNaN")}(key);
  }`,

  canRemove: ({ global, helper }) => `(object, key) {
    return ${global("Array")}.isArray(object) && ${helper("isIndex")}(key) ? key < object.length : ${hasOwn("object", "key")};
  }`,

  asList: ({ global }) => `(value) {
    if (value == null || ${global("Array")}.isArray(value) || ${global("ArrayBuffer")}.isView(value)) return value;
    throw new ${global("TypeError")}(\`A path can write through find and at only in an array, not in this \${${kindOf("value")}}.\`);
  }`,

  asMap: ({ global }) => `(value) {
    if (value == null || value[${global("Symbol")}.toStringTag] === "Map") return value;
    throw new ${global("TypeError")}(\`A path can write through get only in a Map, not in this \${${kindOf("value")}}.\`);
  }`,

  // In an empty list, -1 is the place of the item that `orElse` adds.
  indexAt: ({ global }) => `(list, index) {
    const whole = ${global("Math")}.trunc(index) || 0;
    return whole < 0 ? whole + (list.length || 1) : whole;
  }`,

  withKey: ({ helper }) => `(object, key, value) {
    if (typeof key === "number" && ${helper("isPlainArray")}(object)) {
      const copy = object.slice();
      copy[key] = value;
      return copy;
    }
    return ${helper("isPlain")}(object) ? { ...object, [key]: value } : ${helper("copyWith")}(object, key, value);
  }`,

  // `splice` would run the constructor of a subclass.
  without: ({ global, helper }) => `(object, key) {
    if (${helper("isPlain")}(object)) {
      const { [key]: removed, ...rest } = object;
      return rest;
    }
    const index = ${global("Array")}.isArray(object) && ${helper("isIndex")}(key) ? ${global("Number")}(key) : -1;
    if (index >= 0 && ${helper("isPlainArray")}(object)) {
      const items = object.slice();
      items.splice(index, 1);
      return items;
    }
    const copy = ${helper("copyOf")}(object);
    if (index >= 0) {
      [].copyWithin.call(copy, index, index + 1).length--;
    } else if (!${global("Reflect")}.deleteProperty(copy, key)) {
      throw new ${global("TypeError")}(\`Cannot remove \${key} from this \${${kindOf("object")}}. Set a new one in its place.\`);
    }
    return copy;
  }`,

  withoutEntry: ({ helper }) => `(map, key) {
    const copy = ${helper("copyMap")}(map);
    copy.delete(key);
    return copy;
  }`,

  copyMap: ({ global, helper }) => `(map) {
    const copy = new ${global("Map")}(map);
    if (${global("Object")}.getPrototypeOf(map) === ${global("Map")}.prototype && ${global("Reflect")}.ownKeys(map).length === 0) return copy;
    ${helper("copyOf")}(map, copy);
    if ([copy.set, copy.delete].every((method) => /\\[native code]/.test(method))) return copy;
    throw new ${global("TypeError")}("Cannot copy a Map that has a set or delete method of its own. Set a new one in its place.");
  }`,

  // A setter could change an object that the copy shares with the input, so it is never run.
  copyWith: ({ global, helper }) => `(object, key, value) {
    const copy = ${helper("copyOf")}(object);
    if (key !== "__proto__" && (({}).__lookupGetter__.call(copy, key) || ({}).__lookupSetter__.call(copy, key))) {
      throw new ${global("TypeError")}(\`Cannot write to the accessor \${${global("String")}(key)} in a copy. Write to the field behind it.\`);
    }
    const field = ${hasOwn("copy", "key")} ? { value } : { value, writable: true, enumerable: true, configurable: true };
    return ${global("Object")}.defineProperty(copy, key, field);
  }`,

  // No constructor is run. Compilers turn `this.#x` into `privateAdd(this, …)` or `x.set(this, …)`,
  // which `Reflect.set(this, …)` must not be taken for.
  copyOf: ({ global }) => `(object, copy) {
    const { getPrototypeOf, setPrototypeOf, getOwnPropertyDescriptor, defineProperty } = ${global("Object")};
    const prototype = getPrototypeOf(object);
    const kind = ${kindOf("object")};
    const refuse = (cause) => {
      throw new ${global("TypeError")}(\`Cannot copy this \${object.constructor?.name || kind}: \${cause}. Set a new one in its place.\`);
    };
    let source = "", BuiltIn;
    for (let parent = prototype; parent; parent = getPrototypeOf(parent)) {
      // Only the source of a class shows its private fields, and the arrows that hold on to \`this\`.
      const type = parent.constructor;
      if (typeof type === "function") source += refuse.toString.call(type);
      if (type?.name === kind) BuiltIn = type;
    }
    const isTyped = ${global("ArrayBuffer")}.isView(object) && kind !== "DataView";
    if (isTyped) copy = new BuiltIn(object);
    if (${global("Array")}.isArray(object)) copy = [].concat(object);
    if (!copy) {
      if (!prototype || !getPrototypeOf(prototype)) return setPrototypeOf({ ...object }, prototype);
      if (kind !== "Object") refuse("its content is not in its fields");
      copy = {};
    }
    if (/(this\\d*|self|that)\\.#|(private\\w*|\\.set)\\(this,/i.test(source.replace(/Reflect\\./g, ""))) refuse("it has private fields");
    const hasOnlyItems = isTyped && ${global("Object")}.values(object).length === object.length;
    for (const key of hasOnlyItems ? ${global("Object")}.getOwnPropertySymbols(object) : ${global("Reflect")}.ownKeys(object)) {
      if (${hasOwn("copy", "key")}) continue;
      const field = getOwnPropertyDescriptor(object, key);
      const { value } = field;
      if (typeof value === "function" && !value.prototype) {
        const isArrow = /^(async\\s*)?(\\(|[\\w$]+\\s*=>)[^]*\\bthis\\b/.test(value) && source.includes(value);
        if (isArrow || value.name === "bound " + prototype?.[key]?.name) refuse(\`its \${${global("String")}(key)} is bound to the original\`);
      }
      if ("value" in field) field.writable = true;
      defineProperty(copy, key, { ...field, configurable: true });
    }
    return setPrototypeOf(copy, prototype);
  }`,
};

function helperName(out: Output, name: HelperName): string {
  const names: Names = { global: (word) => out.global(word), helper: (other) => helperName(out, other) };
  return out.helper(`paths.${name}`, name, (unique) => `function ${unique}${HELPERS[name](names)}`);
}

export function callHelper(out: Output, name: HelperName, ...args: T.Expression[]): T.Expression {
  return out.t.callExpression(out.t.identifier(helperName(out, name)), args);
}
