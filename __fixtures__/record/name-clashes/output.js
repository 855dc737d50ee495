function _updatePair(record, patch) {
  let { a, b } = record;
  for (const key in patch) if ({}.hasOwnProperty.call(patch, key)) switch (key) {
    case "a":
      a = patch[key];
      break;
    case "b":
      b = patch[key];
      break;
  }
  return { a, b };
}
function _makePair2(init) {
  return { a: init.a, b: init.b };
}
const _b = "mine";
const _makePair = "mine too";
function shadowed(Object, undefined, patch) {
  let _b2;
  return _updatePair((_b2 = Number(undefined), {
    a: Number(_b.length),
    b: _b2
  }), patch);
}
export const results = [shadowed(null, 7, {
  a: 1
}), _makePair2({
  ...{
    a: 1,
    b: 2
  }
}), _makePair];
