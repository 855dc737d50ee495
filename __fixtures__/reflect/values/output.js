import { fixedRecord as _fixedRecord, valuesOf as _valuesOf, entriesOf as _entriesOf } from "record.macro/runtime";
function _Row() {
  return _Row.built ??= _fixedRecord("id note? owner size?", init => ({ id: init.id, note: init.note, owner: init.owner, size: init.size }));
}
function _valuesOfRow(record) {
  return _valuesOf(_Row(), record);
}
function _entriesOfRow(record) {
  return _entriesOf(_Row(), record);
}
const row = {
  id: 1,
  note: void 0,
  owner: undefined,
  size: 0
};
export const values = _valuesOfRow(row);
export const entries = _entriesOfRow(row);
