import { record } from "record.macro";

interface Base { z: 1; m?: 1 }
interface Other { y: 1 }
interface Child extends Base, Other { b: 1; z: 1; a: 1 }
interface Merged { second: 1 }
interface Merged { first: 1 }
interface Wrapper<T> extends Pick<Base & T, "m"> { own: T }
enum Size { Small = "s", Large = "l", Medium = "m" }
const defaults = { width: 1, height: 2 };
const sides = ["top", "right", "bottom"] as const;

export const inheritedFirst = record<Child>().keys;
export const intersection = record<Partial<Other & Base>>().keys;
export const picked = record<Pick<Child, "a" | "y" | "z">>().keys;
export const madeOptional = record<Omit<Child, "z"> & Partial<Pick<Child, "z">>>().keys;
export const merged = record<Merged>().keys;
export const literalKeys = record<Record<"z" | "m" | "a", 1>>().keys;
export const sameKeysOtherOrder = record<Record<"m" | "z" | "a", 1>>().keys;
export const enumKeys = record<Record<Size, 1>>().keys;
export const tupleKeys = record<Record<(typeof sides)[number], 1>>().keys;
export const fromValue = record<typeof defaults>().keys;
export const renamed = record<{ [K in keyof Base as `on${Capitalize<K>}`]: 1 }>().keys;
export const template = record<Record<`${"b" | "a"}-${2 | 1}`, 1>>().keys;
export const generic = record<Wrapper<{}>>().keys;
