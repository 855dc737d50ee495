import { sparseRecord as _sparseRecord, hasOwn as _hasOwn, withUnlisted as _withUnlisted, withFieldsListed as _withFieldsListed, make as _make, asPatch as _asPatch } from "record.macro/runtime";
function _Query() {
  return _Query.built ??= _sparseRecord("table limit after desc", "table");
}
function _makeQuery(init) {
  const record = { table: init.table };
  let count = 0,
    value;
  for (const key in init) if (_hasOwn(init, key)) {
    count++;
    switch (key) {
      case "limit": if ((value = init[key]) !== void 0) record.limit = value; break;
      case "after": if ((value = init[key]) !== void 0) record.after = value; break;
      case "desc": if ((value = init[key]) !== void 0) record.desc = value; break;
    }
  }
  return _withUnlisted(_Query(), record, init, count);
}
function _assignQuery(next, source, skipsUndefined) {
  let gaps = 0;
  for (const key in source) if (_hasOwn(source, key)) {
    const value = source[key];
    if (value === void 0 && skipsUndefined) continue;
    switch (key) {
      case "table": next.table = value; continue;
      case "limit": next.limit = value; break;
      case "after": next.after = value; break;
      case "desc": next.desc = value; break;
      default: continue;
    }
    if (value === void 0) gaps++;
  }
  return gaps;
}
function _patchQuery(record, patch, skipsUndefined) {
  const next = { table: void 0 };
  const gaps = _assignQuery(next, _withFieldsListed(_Query(), record), false) + _assignQuery(next, patch, skipsUndefined);
  return gaps > 0 ? _make(_Query(), next) : next;
}
function _updateQuery(record, patch) {
  return _patchQuery(record, _asPatch(_Query(), patch), false);
}
function _mergeQuery(record, patch) {
  return _patchQuery(record, _asPatch(_Query(), patch), true);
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
