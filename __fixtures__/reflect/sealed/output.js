import { string as _string, nullish as _nullish, sparse as _sparse, number as _number, asRecord as _asRecord, objectWith as _objectWith, isRecord as _isRecord, hasOwn as _hasOwn, hasUnlisted as _hasUnlisted, convert as _convert } from "record.macro/runtime";
function _Account() {
  return _Account.built ??= _objectWith({ id: _number }, _asRecord, [_sparse({
    note: _nullish(_string)
  })]);
}
function _fastAccount(input) {
  if (input?.constructor !== Object && !_isRecord(input)) return;
  let { id } = input;
  if (!Number.isFinite(id) || Object.is(id, -0)) return;
  const result = { id };
  let keyCount = 0;
  for (const key in input) if (_hasOwn(input, key)) {
    keyCount++;
    let item = input[key];
    switch (key) {
      case "note":
        if (item == null) continue;
        if (typeof item !== "string") return;
        result.note = item;
        break;
    }
  }
  if (_hasUnlisted(input, keyCount)) return;
  return result;
}
function _decodeAccount(input) {
  try {
    const value = _fastAccount(input);
    if (value !== void 0) return value;
  } catch {}
  return _convert(_Account(), input);
}
/** @sparse */
export const made = {
  id: 1
};
export const keys = ["id", "note"];
export const decoded = _decodeAccount({
  id: 2
});
