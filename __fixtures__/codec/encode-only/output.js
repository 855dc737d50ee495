import { string as _string, renamed as _renamed, orElse as _orElse, jsonObject as _jsonObject, isObject as _isObject, convert as _convert } from "record.macro/runtime";
function _ObjectJson() {
  return _ObjectJson.built ??= _jsonObject({
    "full name": _renamed("name", _string),
    nick: _orElse(_string, () => null)
  });
}
function _fastObjectJson(input) {
  if (!_isObject(input)) return;
  let { name, nick } = input;
  if (typeof name !== "string") return;
  if (nick === void 0) {
    nick = null;
  } else if (typeof nick !== "string") return;
  return { "full name": name, nick };
}
function _encodeObject(input) {
  try {
    const value = _fastObjectJson(input);
    if (value !== void 0) return value;
  } catch {}
  return _convert(_ObjectJson(), input);
}
export const json = _encodeObject({
  name: "Ada"
});
