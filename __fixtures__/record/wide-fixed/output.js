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
  let {
    a1,
    a2,
    a3,
    a4,
    a5,
    a6,
    b1,
    b2,
    b3,
    b4,
    b5,
    b6,
    c1,
    c2,
    c3,
    c4,
    c5,
    c6
  } = record;
  for (const key in patch) if ({}.hasOwnProperty.call(patch, key)) switch (key) {
    case "a1":
      a1 = patch[key];
      break;
    case "a2":
      a2 = patch[key];
      break;
    case "a3":
      a3 = patch[key];
      break;
    case "a4":
      a4 = patch[key];
      break;
    case "a5":
      a5 = patch[key];
      break;
    case "a6":
      a6 = patch[key];
      break;
    case "b1":
      b1 = patch[key];
      break;
    case "b2":
      b2 = patch[key];
      break;
    case "b3":
      b3 = patch[key];
      break;
    case "b4":
      b4 = patch[key];
      break;
    case "b5":
      b5 = patch[key];
      break;
    case "b6":
      b6 = patch[key];
      break;
    case "c1":
      c1 = patch[key];
      break;
    case "c2":
      c2 = patch[key];
      break;
    case "c3":
      c3 = patch[key];
      break;
    case "c4":
      c4 = patch[key];
      break;
    case "c5":
      c5 = patch[key];
      break;
    case "c6":
      c6 = patch[key];
      break;
  }
  return {
    a1,
    a2,
    a3,
    a4,
    a5,
    a6,
    b1,
    b2,
    b3,
    b4,
    b5,
    b6,
    c1,
    c2,
    c3,
    c4,
    c5,
    c6
  };
}
function _valuesOfWide(record) {
  return _entriesOfWide(record).map(entry => entry[1]);
}
function _entriesOfWide(record) {
  return (_WideOrder ??= _keysOfWide()).map(key => [key, record[key]]);
}
var _WideOrder;
function _mergeWide(record, patch) {
  let {
    a1,
    a2,
    a3,
    a4,
    a5,
    a6,
    b1,
    b2,
    b3,
    b4,
    b5,
    b6,
    c1,
    c2,
    c3,
    c4,
    c5,
    c6
  } = record;
  let value;
  for (const key in patch) if ({}.hasOwnProperty.call(patch, key)) switch (key) {
    case "a1":
      if ((value = patch[key]) !== void 0) a1 = value;
      break;
    case "a2":
      if ((value = patch[key]) !== void 0) a2 = value;
      break;
    case "a3":
      if ((value = patch[key]) !== void 0) a3 = value;
      break;
    case "a4":
      if ((value = patch[key]) !== void 0) a4 = value;
      break;
    case "a5":
      if ((value = patch[key]) !== void 0) a5 = value;
      break;
    case "a6":
      if ((value = patch[key]) !== void 0) a6 = value;
      break;
    case "b1":
      if ((value = patch[key]) !== void 0) b1 = value;
      break;
    case "b2":
      if ((value = patch[key]) !== void 0) b2 = value;
      break;
    case "b3":
      if ((value = patch[key]) !== void 0) b3 = value;
      break;
    case "b4":
      if ((value = patch[key]) !== void 0) b4 = value;
      break;
    case "b5":
      if ((value = patch[key]) !== void 0) b5 = value;
      break;
    case "b6":
      if ((value = patch[key]) !== void 0) b6 = value;
      break;
    case "c1":
      if ((value = patch[key]) !== void 0) c1 = value;
      break;
    case "c2":
      if ((value = patch[key]) !== void 0) c2 = value;
      break;
    case "c3":
      if ((value = patch[key]) !== void 0) c3 = value;
      break;
    case "c4":
      if ((value = patch[key]) !== void 0) c4 = value;
      break;
    case "c5":
      if ((value = patch[key]) !== void 0) c5 = value;
      break;
    case "c6":
      if ((value = patch[key]) !== void 0) c6 = value;
      break;
  }
  return {
    a1,
    a2,
    a3,
    a4,
    a5,
    a6,
    b1,
    b2,
    b3,
    b4,
    b5,
    b6,
    c1,
    c2,
    c3,
    c4,
    c5,
    c6
  };
}
const zero = _makeWide(Object.fromEntries(/*#__PURE__*/_keysOfWide().map(key => [key, 0])));
const patch = {
  c6: 1,
  a1: undefined,
  other: 2
};
export const values = [_valuesOfWide(_updateWide(zero, patch)).join(), _valuesOfWide(_mergeWide(zero, patch)).join()];
