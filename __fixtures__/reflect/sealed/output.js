import { messageAt as _messageAt, string as _string, unlistedIn as _unlistedIn, number as _number, isRecord as _isRecord, expected as _expected } from "record.macro/runtime";
function _decodeAccount(input) {
  return _readAccount(input, _rejectAccount);
}
function _rejectAccount(fault) {
  throw Object.assign(new TypeError(_messageAt(fault)), { path: fault.path });
}
function _readAccount(input, parent, key) {
  if (input?.constructor !== Object && !_isRecord(input)) return _expected("object", input, parent, key);
  const path = { parent, key };
  const result = {
    id: _number(input.id, path, "id")
  };
  let source = input,
    count = 0;
  do {
    for (const name in source) if ({}.hasOwnProperty.call(source, name)) {
      count++;
      const item = source[name];
      switch (name) {
        case "note":
          if (item != null) result.note = _string(item, path, name);
          break;
      }
    }
  } while (source === input && (source = _unlistedIn(input, count, _keysOfAccount)));
  return result;
}
function _keysOfAccount() {
  return ["note"];
}
/** @sparse */
export const made = {
  id: 1
};
export const keys = ["id", "note"];
export const decoded = _decodeAccount({
  id: 2
});
