import { fixedRecord as _fixedRecord, patched as _patched, hasOwn as _hasOwn, descriptorOf as _descriptorOf } from "record.macro/runtime";
function _patchUser({ id, name, email }, patch, skipsUndefined) {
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
export const User = /*#__PURE__*/_descriptorOf("User", () => _fixedRecord({ id: "number", name: "string", email: "string?" }, init => ({ id: init.id, name: init.name, email: init.email })), _patchUser);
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
