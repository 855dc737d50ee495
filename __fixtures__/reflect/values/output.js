import { listValues as _listValues, listEntries as _listEntries } from "record.macro/runtime";
function _valuesOfRow(record) {
  return _listValues(_readRow(record), "-?-?");
}
function _readRow(record) {
  return [record.id, record.note, record.owner, record.size];
}
function _entriesOfRow(record) {
  return _listEntries(_keysOfRow(), _readRow(record), "-?-?");
}
function _keysOfRow() {
  return ["id", "note", "owner", "size"];
}
const row = {
  id: 1,
  note: void 0,
  owner: undefined,
  size: 0
};
export const values = _valuesOfRow(row);
export const entries = _entriesOfRow(row);
