function _makeQuery(init) {
  const record = {
    table: init.table
  };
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
  return _makeQuery({
    ...record,
    ...patch
  });
}
function _mergeQuery(record, patch) {
  const next = {
    ...record
  };
  let value;
  for (const key in patch) if ({}.hasOwnProperty.call(patch, key) && key !== "__proto__") {
    if ((value = patch[key]) !== void 0) next[key] = value;
  }
  return _makeQuery(next);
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
