import { hasOwn as _hasOwn, hasUnlisted as _hasUnlisted, addUnlisted as _addUnlisted, asPatch as _asPatch } from "record.macro/runtime";
function _makeQuery(init) {
  const record = { table: init.table };
  let value,
    count = 0;
  for (const key in init) if (_hasOwn(init, key)) {
    count++;
    switch (key) {
      case "limit":
        if ((value = init[key]) !== void 0) record.limit = value;
        break;
      case "after":
        if ((value = init[key]) !== void 0) record.after = value;
        break;
      case "desc":
        if ((value = init[key]) !== void 0) record.desc = value;
        break;
    }
  }
  if (_hasUnlisted(init, count)) _addUnlisted(record, init, _keysOfQuery());
  return record;
}
function _keysOfQuery() {
  return ["table", "limit", "after", "desc"];
}
function _updateQuery(record, patch) {
  return _patchQuery(record, _asPatch(patch, _keysOfQuery), false);
}
function _patchQuery(record, patch, skipsUndefined) {
  const next = { table: void 0 };
  const gaps = _assignQuery(next, record, false, true) + _assignQuery(next, patch, skipsUndefined, false);
  return gaps ? _makeQuery(next) : next;
}
function _assignQuery(next, source, skipsUndefined, isRecord) {
  let gaps = 0,
    count = 0;
  for (const key in source) if (_hasOwn(source, key)) {
    count++;
    const value = source[key];
    if (value === void 0 && skipsUndefined) continue;
    switch (key) {
      case "table":
        next.table = value;
        continue;
      case "limit":
        next.limit = value;
        break;
      case "after":
        next.after = value;
        break;
      case "desc":
        next.desc = value;
        break;
      default:
        continue;
    }
    if (value === void 0) gaps++;
  }
  if (isRecord && _hasUnlisted(source, count)) _addUnlisted(next, source, _keysOfQuery());
  return gaps;
}
function _mergeQuery(record, patch) {
  return _patchQuery(record, _asPatch(patch, _keysOfQuery), true);
}
/** @sparse */
const wider = {
  desc: false,
  extra: 1,
  limit: undefined,
  after: null,
  table: "users"
};
export const narrowed = _makeQuery(wider);
export const updated = _updateQuery(narrowed, {
  desc: undefined,
  limit: 0
});
export const merged = _mergeQuery(narrowed, {
  desc: undefined,
  limit: 0
});
export const inherited = _makeQuery(Object.create({
  table: "by name",
  limit: 5
}));
