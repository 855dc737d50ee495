import { describeFields as _describeFields, asPatch as _asPatch, hasOwn as _hasOwn, hasUnlisted as _hasUnlisted, addUnlisted as _addUnlisted, patched as _patched } from "record.macro/runtime";
function _updateProfile(record, patch) {
  return _patchProfile(record, _asPatch(patch, _keysOfProfile), false);
}
function _keysOfProfile() {
  return ["name", "role", "level", "born", "active", "tags", "big", "address", "onSave", "mixed"];
}
function _patchProfile(record, patch, skipsUndefined) {
  const next = {
    name: void 0,
    role: void 0,
    born: void 0,
    active: void 0,
    tags: void 0,
    big: void 0,
    address: void 0,
    onSave: void 0,
    mixed: void 0
  };
  const gaps = _assignProfile(next, record, false, true) + _assignProfile(next, patch, skipsUndefined, false);
  return gaps ? _makeProfile(next) : next;
}
function _assignProfile(next, source, skipsUndefined, isRecord) {
  let gaps = 0,
    count = 0;
  for (const key in source) if (_hasOwn(source, key)) {
    count++;
    const value = source[key];
    if (value === void 0 && skipsUndefined) continue;
    switch (key) {
      case "name":
        next.name = value;
        continue;
      case "role":
        next.role = value;
        continue;
      case "born":
        next.born = value;
        continue;
      case "active":
        next.active = value;
        continue;
      case "tags":
        next.tags = value;
        continue;
      case "big":
        next.big = value;
        continue;
      case "address":
        next.address = value;
        continue;
      case "onSave":
        next.onSave = value;
        continue;
      case "mixed":
        next.mixed = value;
        continue;
      case "level":
        next.level = value;
        break;
      default:
        continue;
    }
    if (value === void 0) gaps++;
  }
  if (isRecord && _hasUnlisted(source, count)) _addUnlisted(next, source, _keysOfProfile());
  return gaps;
}
function _makeProfile(init) {
  const record = {
    name: init.name,
    role: init.role,
    born: init.born,
    active: init.active,
    tags: init.tags,
    big: init.big,
    address: init.address,
    onSave: init.onSave,
    mixed: init.mixed
  };
  let value,
    count = 0;
  for (const key in init) if (_hasOwn(init, key)) {
    count++;
    switch (key) {
      case "level":
        if ((value = init[key]) !== void 0) record.level = value;
        break;
    }
  }
  if (_hasUnlisted(init, count)) _addUnlisted(record, init, _keysOfProfile());
  return record;
}
function _updatePoint(record, patch) {
  return _patchPoint(record, _asPatch(patch, _keysOfPoint), false);
}
function _keysOfPoint() {
  return ["x", "y"];
}
function _patchPoint(record, patch, skipsUndefined) {
  let { x, y } = record;
  for (const key in patch) if (_hasOwn(patch, key)) {
    if (key === "x") {
      x = _patched(x, patch[key], skipsUndefined);
    } else if (key === "y") {
      y = _patched(y, patch[key], skipsUndefined);
    }
  }
  return { x, y };
}
var Level = /*#__PURE__*/function (Level) {
  Level[Level["Low"] = 3] = "Low";
  Level[Level["High"] = 1] = "High";
  return Level;
}(Level || {});
export const described = /*#__PURE__*/_describeFields(_keysOfProfile, "sRsn?dNbaiofu", _updateProfile, {
  0: { doc: 'Shown as "name", `code` and \x3C/script>.\nSecond line.' },
  1: {
    choices: ["viewer", "admin"]
  },
  2: {
    choices: [3, 1]
  }
}).map(({
  get,
  set,
  ...facts
}) => facts);
const [, y] = /*#__PURE__*/_describeFields(_keysOfPoint, "nn?", _updatePoint);
export const viaField = y.kind === "number" && y.get(y.set({
  x: 1,
  y: void 0
}, 2));
