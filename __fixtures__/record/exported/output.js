function _makeUser(init) {
  return { id: init.id, name: init.name, email: init.email };
}
function _updateUser(record, patch) {
  let { id, name, email } = record;
  for (const key in patch) if ({}.hasOwnProperty.call(patch, key)) switch (key) {
    case "id":
      id = patch[key];
      break;
    case "name":
      name = patch[key];
      break;
    case "email":
      email = patch[key];
      break;
  }
  return { id, name, email };
}
function _mergeUser(record, patch) {
  let { id, name, email } = record;
  let value;
  for (const key in patch) if ({}.hasOwnProperty.call(patch, key)) switch (key) {
    case "id":
      if ((value = patch[key]) !== void 0) id = value;
      break;
    case "name":
      if ((value = patch[key]) !== void 0) name = value;
      break;
    case "email":
      if ((value = patch[key]) !== void 0) email = value;
      break;
  }
  return { id, name, email };
}
function _valuesOfUser(record) {
  const list = [record.id, record.name];
  let value;
  if ((value = record.email) !== void 0) list.push(value);
  return list;
}
function _entriesOfUser(record) {
  const list = [["id", record.id], ["name", record.name]];
  let value;
  if ((value = record.email) !== void 0) list.push(["email", value]);
  return list;
}
function _keysOfUser() {
  return ["id", "name", "email"];
}
function _fieldsOfUser() {
  return _keysOfUser().map((name, index) => ({
    name,
    kind: ["number", "string"]["011"[index]],
    optional: index === 2,
    nullable: false,
    readonly: false,
    get: record => record[name],
    set: (record, value) => _updateUser(record, { [name]: value })
  }));
}
export const User = {
  make: _makeUser,
  update: _updateUser,
  merge: _mergeUser,
  keys: /*#__PURE__*/_keysOfUser(),
  values: _valuesOfUser,
  entries: _entriesOfUser,
  fields: /*#__PURE__*/_fieldsOfUser(),
  layout: "fixed"
};
export const inlined = {
  id: 1,
  name: "Ada",
  email: void 0
};
const indirect = descriptor => descriptor;
export const same = indirect(User).make({
  id: 1,
  name: "Ada"
});
export const patched = [indirect(User).update(same, {
  email: "e"
}), indirect(User).merge(same, {
  name: undefined
})];
