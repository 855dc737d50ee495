function _makeUser(init) {
  return {
    id: init.id,
    name: init.name,
    email: init.email
  };
}
function _updateUser(record, patch) {
  if (patch?.__proto__ !== Object.prototype) patch = {
    ...patch
  };
  return {
    id: "id" in patch ? patch.id : record.id,
    name: "name" in patch ? patch.name : record.name,
    email: "email" in patch ? patch.email : record.email
  };
}
function _mergeUser(record, patch) {
  if (patch?.__proto__ !== Object.prototype) patch = {
    ...patch
  };
  let value;
  return {
    id: (value = patch.id) !== void 0 ? value : record.id,
    name: (value = patch.name) !== void 0 ? value : record.name,
    email: (value = patch.email) !== void 0 ? value : record.email
  };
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
export const User = {
  make: _makeUser,
  update: _updateUser,
  merge: _mergeUser,
  keys: ["id", "name", "email"],
  values: _valuesOfUser,
  entries: _entriesOfUser,
  fields: /*#__PURE__*/[{
    name: "id",
    kind: "number",
    optional: false,
    nullable: false,
    readonly: false
  }, {
    name: "name",
    kind: "string",
    optional: false,
    nullable: false,
    readonly: false
  }, {
    name: "email",
    kind: "string",
    optional: true,
    nullable: false,
    readonly: false
  }].map(field => ({
    ...field,
    get: record => record[field.name],
    set: (record, value) => _updateUser(record, {
      [field.name]: value
    })
  })),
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
