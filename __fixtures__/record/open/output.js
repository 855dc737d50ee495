import { put as _put } from "record.macro/runtime";
function _makeHeaders(init) {
  const record = { host: init.host, accept: init.accept };
  let value;
  for (const key in init) if ({}.hasOwnProperty.call(init, key) && key !== "host" && key !== "accept" && (value = init[key]) !== void 0) _put(record, key, value);
  return record;
}
function _updateHeaders(record, patch) {
  const next = { host: void 0, accept: void 0 };
  const gaps = _assignHeaders(next, record) + _assignHeaders(next, patch);
  return gaps ? _makeHeaders(next) : next;
}
function _assignHeaders(next, source, skipsUndefined) {
  let gaps = 0;
  for (const key in source) if ({}.hasOwnProperty.call(source, key)) {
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
  return gaps;
}
function _entriesOfHeaders(record) {
  const list = [["host", record.host]];
  let value;
  if ((value = record.accept) !== void 0) list.push(["accept", value]);
  for (const key in record) if ({}.hasOwnProperty.call(record, key) && key !== "host" && key !== "accept" && (value = record[key]) !== void 0) list.push([key, value]);
  return list;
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
