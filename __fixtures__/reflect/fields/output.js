function _updateProfile(record, patch) {
  return _makeProfile({
    ...record,
    ...patch
  });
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
  for (const key in init) if ({}.hasOwnProperty.call(init, key)) switch (key) {
    case "level":
      if ((value = init[key]) !== void 0) record.level = value;
      break;
  }
  return record;
}
function _updatePoint(record, patch) {
  if (patch?.__proto__ !== Object.prototype) patch = {
    ...patch
  };
  return {
    x: "x" in patch ? patch.x : record.x,
    y: "y" in patch ? patch.y : record.y
  };
}
var Level = /*#__PURE__*/function (Level) {
  Level[Level["Low"] = 3] = "Low";
  Level[Level["High"] = 1] = "High";
  return Level;
}(Level || {});
export const described = /*#__PURE__*/[{
  name: "name",
  kind: "string",
  optional: false,
  nullable: false,
  readonly: true,
  doc: "Shown as \"name\", `code` and \x3C/script>.\nSecond line."
}, {
  name: "role",
  kind: "string",
  optional: false,
  nullable: false,
  readonly: false,
  choices: ["viewer", "admin"]
}, {
  name: "level",
  kind: "number",
  optional: true,
  nullable: false,
  readonly: false,
  choices: [3, 1]
}, {
  name: "born",
  kind: "date",
  optional: false,
  nullable: true,
  readonly: false
}, {
  name: "active",
  kind: "boolean",
  optional: false,
  nullable: false,
  readonly: false
}, {
  name: "tags",
  kind: "array",
  optional: false,
  nullable: false,
  readonly: false
}, {
  name: "big",
  kind: "bigint",
  optional: false,
  nullable: false,
  readonly: false
}, {
  name: "address",
  kind: "object",
  optional: false,
  nullable: false,
  readonly: false
}, {
  name: "onSave",
  kind: "function",
  optional: false,
  nullable: false,
  readonly: false
}, {
  name: "mixed",
  kind: "unknown",
  optional: false,
  nullable: false,
  readonly: false
}].map(field => ({
  ...field,
  get: record => record[field.name],
  set: (record, value) => _updateProfile(record, {
    [field.name]: value
  })
})).map(({
  get,
  set,
  ...facts
}) => facts);
const [, y] = /*#__PURE__*/[{
  name: "x",
  kind: "number",
  optional: false,
  nullable: false,
  readonly: false
}, {
  name: "y",
  kind: "number",
  optional: true,
  nullable: false,
  readonly: false
}].map(field => ({
  ...field,
  get: record => record[field.name],
  set: (record, value) => _updatePoint(record, {
    [field.name]: value
  })
}));
export const viaField = y.kind === "number" && y.get(y.set({
  x: 1,
  y: void 0
}, 2));
