function _makeQuery(init) {
  const record = { table: init.table };
  let value;
  for (const key in init) if ({}.hasOwnProperty.call(init, key)) switch (key) {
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
  return record;
}
function _updateQuery(record, patch) {
  const next = { table: void 0 };
  const gaps = _assignQuery(next, record) + _assignQuery(next, patch);
  return gaps ? _makeQuery(next) : next;
}
function _assignQuery(next, source, skipsUndefined) {
  let gaps = 0;
  for (const key in source) if ({}.hasOwnProperty.call(source, key)) {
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
  return gaps;
}
function _mergeQuery(record, patch) {
  const next = { table: void 0 };
  const gaps = _assignQuery(next, record) + _assignQuery(next, patch, true);
  return gaps ? _makeQuery(next) : next;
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
