/** @sparse */

export const byBuild = {};
export const byTypeTag = {
  b: void 0
};
export const byCall = {
  a: void 0,
  b: void 0,
  c: void 0
};
export const byCallThreshold = {
  a: void 0,
  b: void 0,
  c: void 0
};
export const byCount = {
  c: 1
};
export const byFieldTag = {
  a: void 0,
  c: 1
};
export const byFieldOption = {
  b: void 0,
  c: 1
};
