import { messageAt as _messageAt, string as _string, isObject as _isObject, expected as _expected } from "record.macro/runtime";
function _encode(input) {
  return _writeObject(input, _reject);
}
function _reject(fault) {
  throw Object.assign(new TypeError(_messageAt(fault)), { path: fault.path });
}
function _writeObject(input, parent, key) {
  if (!_isObject(input)) return _expected("object", input, parent, key);
  const path = { parent, key };
  let value;
  return {
    "full name": _string(input.name, path, "name"),
    nick: (value = input.nick) === void 0 ? null : _string(value, path, "nick")
  };
}
export const json = _encode({
  name: "Ada"
});
