function _updateProfile(record, patch) {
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
  const gaps = _assignProfile(next, record) + _assignProfile(next, patch);
  return gaps ? _makeProfile(next) : next;
}
function _keysOfProfile() {
  return ["name", "role", "level", "born", "active", "tags", "big", "address", "onSave", "mixed"];
}
function _fieldsOfProfile() {
  const extras = {
    0: { doc: 'Shown as "name", `code` and \x3C/script>.\nSecond line.' },
    1: {
      choices: ["viewer", "admin"]
    },
    2: {
      choices: [3, 1]
    }
  };
  return _keysOfProfile().map((name, index) => ({
    name,
    kind: ["string", "number", "date", "boolean", "array", "bigint", "object", "function", "unknown"]["0012345678"[index]],
    optional: index === 2,
    nullable: index === 3,
    readonly: index === 0,
    ...extras[index],
    get: record => record[name],
    set: (record, value) => _updateProfile(record, { [name]: value })
  }));
}
function _assignProfile(next, source, skipsUndefined) {
  let gaps = 0;
  for (const key in source) if ({}.hasOwnProperty.call(source, key)) {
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
  let value;
  for (const key in init) if (key === "level" && {}.hasOwnProperty.call(init, key) && (value = init[key]) !== void 0) record.level = value;
  return record;
}
function _updatePoint(record, patch) {
  let { x, y } = record;
  for (const key in patch) if ({}.hasOwnProperty.call(patch, key)) switch (key) {
    case "x":
      x = patch[key];
      break;
    case "y":
      y = patch[key];
      break;
  }
  return { x, y };
}
function _keysOfPoint() {
  return ["x", "y"];
}
function _fieldsOfPoint() {
  return _keysOfPoint().map((name, index) => ({
    name,
    kind: "number",
    optional: index === 1,
    nullable: false,
    readonly: false,
    get: record => record[name],
    set: (record, value) => _updatePoint(record, { [name]: value })
  }));
}
var Level = /*#__PURE__*/function (Level) {
  Level[Level["Low"] = 3] = "Low";
  Level[Level["High"] = 1] = "High";
  return Level;
}(Level || {});
export const described = /*#__PURE__*/_fieldsOfProfile().map(({
  get,
  set,
  ...facts
}) => facts);
const [, y] = /*#__PURE__*/_fieldsOfPoint();
export const viaField = y.kind === "number" && y.get(y.set({
  x: 1,
  y: void 0
}, 2));
