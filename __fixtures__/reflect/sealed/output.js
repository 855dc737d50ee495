import { messageAt as _messageAt, string as _string, number as _number, isRecord as _isRecord, expected as _expected } from "record.macro/runtime";
function _decodeAccount(input) {
  return _readAccount(input, _rejectAccount);
}
function _rejectAccount(fault) {
  throw Object.assign(new TypeError(_messageAt(fault)), { path: fault.path });
}
function _readAccount(input, parent, key) {
  if (!_isRecord(input)) return _expected("object", input, parent, key);
  const path = { parent, key };
  const result = {
    id: _number(input.id, path, "id")
  };
  for (const name in input) if ({}.hasOwnProperty.call(input, name)) {
    const item = input[name];
    switch (name) {
      case "note":
        if (item != null) result.note = _string(item, path, name);
        break;
    }
  }
  return result;
}
/** @sparse */
export const made = {
  id: 1
};
export const keys = ["id", "note"];
export const decoded = _decodeAccount({
  id: 2
});
