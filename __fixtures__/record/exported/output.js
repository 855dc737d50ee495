import { describeFields as _describeFields, asPatch as _asPatch, listValues as _listValues, listEntries as _listEntries, patched as _patched, hasOwn as _hasOwn } from "record.macro/runtime";
function _makeUser(init) {
  return { id: init.id, name: init.name, email: init.email };
}
function _updateUser(record, patch) {
  return _patchUser(record, _asPatch(patch, _keysOfUser), false);
}
function _mergeUser(record, patch) {
  return _patchUser(record, _asPatch(patch, _keysOfUser), true);
}
function _valuesOfUser(record) {
  return _listValues(_readUser(record), "--?");
}
function _entriesOfUser(record) {
  return _listEntries(_keysOfUser(), _readUser(record), "--?");
}
function _keysOfUser() {
  return ["id", "name", "email"];
}
function _patchUser(record, patch, skipsUndefined) {
  let { id, name, email } = record;
  for (const key in patch) if (_hasOwn(patch, key)) {
    if (key === "id") {
      id = _patched(id, patch[key], skipsUndefined);
    } else if (key === "name") {
      name = _patched(name, patch[key], skipsUndefined);
    } else if (key === "email") {
      email = _patched(email, patch[key], skipsUndefined);
    }
  }
  return { id, name, email };
}
function _readUser(record) {
  return [record.id, record.name, record.email];
}
export const User = {
  make: _makeUser,
  update: _updateUser,
  merge: _mergeUser,
  keys: /*#__PURE__*/_keysOfUser(),
  values: _valuesOfUser,
  entries: _entriesOfUser,
  fields: /*#__PURE__*/_describeFields(_keysOfUser, "nss?", _updateUser),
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
