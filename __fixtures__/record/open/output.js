import { put as _put, hasOwn as _hasOwn, asPatch as _asPatch, hasUnlisted as _hasUnlisted, addUnlisted as _addUnlisted, listEntries as _listEntries, otherEntries as _otherEntries } from "record.macro/runtime";
function _makeHeaders(init) {
  const record = { host: init.host, accept: init.accept };
  let value;
  for (const key in init) if (_hasOwn(init, key)) {
    if (key !== "host" && key !== "accept" && (value = init[key]) !== void 0) _put(record, key, value);
  }
  return record;
}
function _updateHeaders(record, patch) {
  return _patchHeaders(record, _asPatch(patch, _keysOfHeaders, true), false);
}
function _patchHeaders(record, patch, skipsUndefined) {
  const next = { host: void 0, accept: void 0 };
  const gaps = _assignHeaders(next, record, false, true) + _assignHeaders(next, patch, skipsUndefined, false);
  return gaps ? _makeHeaders(next) : next;
}
function _keysOfHeaders() {
  return ["host", "accept"];
}
function _assignHeaders(next, source, skipsUndefined, isRecord) {
  let gaps = 0,
    count = 0;
  for (const key in source) if (_hasOwn(source, key)) {
    count++;
    const value = source[key];
    if (value === void 0 && skipsUndefined) continue;
    switch (key) {
      case "host":
        next.host = value;
        continue;
      case "accept":
        next.accept = value;
        continue;
      default:
        _put(next, key, value);
    }
    if (value === void 0) gaps++;
  }
  if (isRecord && _hasUnlisted(source, count)) _addUnlisted(next, source, _keysOfHeaders());
  return gaps;
}
function _entriesOfHeaders(record) {
  return _listEntries(_keysOfHeaders(), _readHeaders(record), "-?").concat(_otherEntries(record, key => key !== "host" && key !== "accept"));
}
function _readHeaders(record) {
  return [record.host, record.accept];
}
const trace = undefined;
export const made = {
  host: "a",
  accept: void 0,
  via: "proxy"
};
if (trace !== void 0) made.trace = trace;
export const parsed = _makeHeaders(JSON.parse('{ "z": "1", "__proto__": "data", "host": "b" }'));
export const updated = _updateHeaders(made, {
  via: undefined,
  age: "3"
});
export const listed = [["host", "accept"], _entriesOfHeaders(parsed)];
