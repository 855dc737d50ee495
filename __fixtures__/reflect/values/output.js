function _valuesOfRow(record) {
  const list = [record.id];
  let value;
  if ((value = record.note) !== void 0) list.push(value);
  list.push(record.owner);
  if ((value = record.size) !== void 0) list.push(value);
  return list;
}
function _entriesOfRow(record) {
  const list = [["id", record.id]];
  let value;
  if ((value = record.note) !== void 0) list.push(["note", value]);
  list.push(["owner", record.owner]);
  if ((value = record.size) !== void 0) list.push(["size", value]);
  return list;
}
const row = {
  id: 1,
  note: void 0,
  owner: undefined,
  size: 0
};
export const values = _valuesOfRow(row);
export const entries = _entriesOfRow(row);
