const x = 1;
const y = 2;
function shadowed(undefined) {
  return [null ?? void 0, null?.a ?? void 0, (1, void 0), undefined];
}
export const swapped = y == null ? x == null ? 0 : -1 : x == null ? 1 : y - x;
export const shorthand = y == null ? y : {
  x: y,
  y: {
    x: 0
  }.x
};
let _value;
export const nested = x == null ? x : (_value = x + 1, [_value, x]);
export const withUndefined = shadowed("shadow");
