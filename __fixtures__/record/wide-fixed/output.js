function _keysOfWide() {
  return "a1 a2 a3 a4 a5 a6 b1 b2 b3 b4 b5 b6 c1 c2 c3 c4 c5 c6".split(" ");
}
function _makeWide(init) {
  return {
    a1: init.a1,
    a2: init.a2,
    a3: init.a3,
    a4: init.a4,
    a5: init.a5,
    a6: init.a6,
    b1: init.b1,
    b2: init.b2,
    b3: init.b3,
    b4: init.b4,
    b5: init.b5,
    b6: init.b6,
    c1: init.c1,
    c2: init.c2,
    c3: init.c3,
    c4: init.c4,
    c5: init.c5,
    c6: init.c6
  };
}
function _updateWide(record, patch) {
  const next = _makeWide(record);
  for (const key in patch) if ({}.hasOwnProperty.call(patch, key) && {}.hasOwnProperty.call(next, key)) {
    next[key] = patch[key];
  }
  return next;
}
function _valuesOfWide(record) {
  return _entriesOfWide(record).map(entry => entry[1]);
}
function _entriesOfWide(record) {
  const list = [];
  (_WideOrder ??= _keysOfWide()).forEach(key => {
    const value = record[key];
    list.push([key, value]);
  });
  return list;
}
var _WideOrder;
function _mergeWide(record, patch) {
  const next = _makeWide(record);
  for (const key in patch) if ({}.hasOwnProperty.call(patch, key) && {}.hasOwnProperty.call(next, key)) {
    const value = patch[key];
    if (value !== void 0) next[key] = value;
  }
  return next;
}
const zero = _makeWide(Object.fromEntries(/*#__PURE__*/_keysOfWide().map(key => [key, 0])));
const patch = {
  c6: 1,
  a1: undefined,
  other: 2
};
export const values = [_valuesOfWide(_updateWide(zero, patch)).join(), _valuesOfWide(_mergeWide(zero, patch)).join()];
