function _makeWide(init) {
  const names = _WideNames ??= new Set(_keysOfWide());
  const record = {
    id: init.id
  };
  for (const key in init) {
    if ({}.hasOwnProperty.call(init, key) && names.has(key) && !{}.hasOwnProperty.call(record, key)) {
      const value = init[key];
      if (value !== void 0) record[key] = value;
    }
  }
  return record;
}
var _WideNames;
function _keysOfWide() {
  return "id q1 q2 q3 w1 w2 w3 e1 e2 e3 r1 r2 r3 t1 t2 t3 y1 y2 y3".split(" ");
}
function _updateWide(record, patch) {
  return _makeWide({
    ...record,
    ...patch
  });
}
function _entriesOfWide(record) {
  const list = [];
  (_WideOrder ??= _keysOfWide()).forEach((key, index) => {
    const value = record[key];
    if (value !== void 0 || "1000000000000000000"[index] === "1") list.push([key, value]);
  });
  return list;
}
var _WideOrder;
export const make = _makeWide,
  update = _updateWide,
  entries = _entriesOfWide;
export const made = _makeWide({
  ...{
    y3: 1,
    e1: undefined,
    other: 2
  },
  id: 0,
  e2: 3
});
export const listed = _entriesOfWide(_updateWide(made, {
  q1: 4
}));
