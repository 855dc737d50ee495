import { setIn, updateIn } from "record.macro";

const key = "__proto__";
const set = (base, name) => setIn(base, (b) => b[name], { polluted: true });

export const object = set({}, key);
export const array = set([1], key);
export const through = setIn({}, (b) => b[key].polluted, true);
export const inherited = updateIn({}, (b) => b.constructor, (old) => typeof old);
export const clean = [object.polluted, array.polluted, {}.polluted];
