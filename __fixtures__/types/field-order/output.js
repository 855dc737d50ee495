const _ChildKeys = ["z", "m", "y", "b", "a"];
var Size = /*#__PURE__*/function (Size) {
  Size["Small"] = "s";
  Size["Large"] = "l";
  Size["Medium"] = "m";
  return Size;
}(Size || {});
const defaults = {
  width: 1,
  height: 2
};
const sides = ["top", "right", "bottom"];
export const inheritedFirst = _ChildKeys;
export const intersection = ["y", "z", "m"];
export const picked = ["z", "y", "a"];
export const madeOptional = _ChildKeys;
export const merged = ["second", "first"];
export const literalKeys = ["z", "m", "a"];
export const sameKeysOtherOrder = ["m", "z", "a"];
export const enumKeys = ["s", "l", "m"];
export const tupleKeys = ["top", "right", "bottom"];
export const fromValue = ["width", "height"];
export const renamed = ["onZ", "onM"];
export const template = ["b-2", "b-1", "a-2", "a-1"];
export const generic = ["m", "own"];
