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
  for (const key in patch) if ({}.hasOwnProperty.call(patch, key)) switch (key) {
    case "a1":
      next.a1 = patch[key];
      break;
    case "a2":
      next.a2 = patch[key];
      break;
    case "a3":
      next.a3 = patch[key];
      break;
    case "a4":
      next.a4 = patch[key];
      break;
    case "a5":
      next.a5 = patch[key];
      break;
    case "a6":
      next.a6 = patch[key];
      break;
    case "b1":
      next.b1 = patch[key];
      break;
    case "b2":
      next.b2 = patch[key];
      break;
    case "b3":
      next.b3 = patch[key];
      break;
    case "b4":
      next.b4 = patch[key];
      break;
    case "b5":
      next.b5 = patch[key];
      break;
    case "b6":
      next.b6 = patch[key];
      break;
    case "c1":
      next.c1 = patch[key];
      break;
    case "c2":
      next.c2 = patch[key];
      break;
    case "c3":
      next.c3 = patch[key];
      break;
    case "c4":
      next.c4 = patch[key];
      break;
    case "c5":
      next.c5 = patch[key];
      break;
    case "c6":
      next.c6 = patch[key];
      break;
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
  let value;
  const next = _makeWide(record);
  for (const key in patch) if ({}.hasOwnProperty.call(patch, key)) switch (key) {
    case "a1":
      if ((value = patch[key]) !== void 0) next.a1 = value;
      break;
    case "a2":
      if ((value = patch[key]) !== void 0) next.a2 = value;
      break;
    case "a3":
      if ((value = patch[key]) !== void 0) next.a3 = value;
      break;
    case "a4":
      if ((value = patch[key]) !== void 0) next.a4 = value;
      break;
    case "a5":
      if ((value = patch[key]) !== void 0) next.a5 = value;
      break;
    case "a6":
      if ((value = patch[key]) !== void 0) next.a6 = value;
      break;
    case "b1":
      if ((value = patch[key]) !== void 0) next.b1 = value;
      break;
    case "b2":
      if ((value = patch[key]) !== void 0) next.b2 = value;
      break;
    case "b3":
      if ((value = patch[key]) !== void 0) next.b3 = value;
      break;
    case "b4":
      if ((value = patch[key]) !== void 0) next.b4 = value;
      break;
    case "b5":
      if ((value = patch[key]) !== void 0) next.b5 = value;
      break;
    case "b6":
      if ((value = patch[key]) !== void 0) next.b6 = value;
      break;
    case "c1":
      if ((value = patch[key]) !== void 0) next.c1 = value;
      break;
    case "c2":
      if ((value = patch[key]) !== void 0) next.c2 = value;
      break;
    case "c3":
      if ((value = patch[key]) !== void 0) next.c3 = value;
      break;
    case "c4":
      if ((value = patch[key]) !== void 0) next.c4 = value;
      break;
    case "c5":
      if ((value = patch[key]) !== void 0) next.c5 = value;
      break;
    case "c6":
      if ((value = patch[key]) !== void 0) next.c6 = value;
      break;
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
