import { anyKey as _anyKey, sparseRecord as _sparseRecord, make as _make, update as _update, entriesOf as _entriesOf } from "record.macro/runtime";
function _Headers() {
  return _Headers.built ??= _sparseRecord("host accept?", "host accept?", _anyKey);
}
function _makeHeaders(init) {
  return _make(_Headers(), init);
}
function _updateHeaders(record, patch) {
  return _update(_Headers(), record, patch);
}
function _entriesOfHeaders(record) {
  return _entriesOf(_Headers(), record);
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
