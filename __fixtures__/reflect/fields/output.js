import { hasOwn as _hasOwn, sparseRecord as _sparseRecord, withFieldsListed as _withFieldsListed, make as _make, fieldsOf as _fieldsOf, patched as _patched, fixedRecord as _fixedRecord } from "record.macro/runtime";
function _assignProfile(next, source, skipsUndefined) {
  let gaps = 0;
  for (const key in source) if (_hasOwn(source, key)) {
    const value = source[key];
    if (value === void 0 && skipsUndefined) continue;
    switch (key) {
      case "name": next.name = value; continue;
      case "role": next.role = value; continue;
      case "born": next.born = value; continue;
      case "active": next.active = value; continue;
      case "tags": next.tags = value; continue;
      case "big": next.big = value; continue;
      case "address": next.address = value; continue;
      case "onSave": next.onSave = value; continue;
      case "mixed": next.mixed = value; continue;
      case "level": next.level = value; break;
      default: continue;
    }
    if (value === void 0) gaps++;
  }
  return gaps;
}
function _Profile() {
  return _Profile.built ??= _sparseRecord({
    name: { facts: "readonly string", doc: 'Shown as "name", `code` and \x3C/script>.\nSecond line.' },
    role: ["viewer", "admin"],
    level: {
      facts: "number?",
      choices: [3, 1]
    },
    born: "nullable date",
    active: "boolean",
    tags: "array",
    big: "bigint",
    address: "object",
    onSave: "function",
    mixed: "unknown"
  }, "name role born active tags big address onSave mixed");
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
  const gaps = _assignProfile(next, _withFieldsListed(_Profile(), record), false) + _assignProfile(next, patch, skipsUndefined);
  return gaps > 0 ? _make(_Profile(), next) : next;
}
const _ProfileFields = /*#__PURE__*/_fieldsOf(_Profile, _patchProfile);
function _patchPoint({ x, y }, patch, skipsUndefined) {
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
export const described = _ProfileFields.map(({
  get,
  set,
  ...facts
}) => facts);
const [, y] = /*#__PURE__*/_fieldsOf(() => _fixedRecord({ x: "number", y: "number?" }, init => ({ x: init.x, y: init.y })), _patchPoint);
export const viaField = y.kind === "number" && y.get(y.set({
  x: 1,
  y: void 0
}, 2));
