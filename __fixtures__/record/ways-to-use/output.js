export const direct = {
  x: 1,
  y: void 0
};
const _original = {
  x: 1,
  y: void 0
};
const _original2 = {
  x: _original.x,
  y: 2
};
export const destructured = {
  x: 3,
  y: _original2.y
};
export const passed = [{
  x: 4,
  z: 0
}].map(init => ({ x: init.x, y: init.y }));
export const spelled = [{
  x: 5,
  y: void 0
}, {
  x: 6,
  y: void 0
}, {
  x: 7,
  y: void 0
}];
