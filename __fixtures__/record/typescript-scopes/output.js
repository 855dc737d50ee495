import { canSpread as _canSpread, copyWith as _copyWith } from "record.macro/runtime";
class Base {}
class Row {
  id = 0;
  constructor(record, Object = null) {
    this.record = record;
    this.Object = Object;
    this.id = (record == null || globalThis.Object.is(record.id, 2) ? record : _canSpread(record) ? {
      ...record,
      id: 2
    } : _copyWith(record, "id", 2)).id;
  }
}
function local() {
  let Status = /*#__PURE__*/function (Status) {
    Status[Status["keys"] = 3] = "keys";
    return Status;
  }({});
  return Status.keys;
}
const handlers = new Map();
export const results = [new Row({
  id: 1
}).id, local(), ["a"], handlers.size];
