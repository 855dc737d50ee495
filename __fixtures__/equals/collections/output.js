function _equalObject(a, b) {
  if (a === b) return true;
  if (a == null || b == null) return false;
  return _equalStringSet(a.tags, b.tags) && _equalObjectMap(a.byId, b.byId);
}
function _equalStringSet(a, b) {
  if (a === b) return true;
  if (a == null || b == null) return false;
  if (a.size !== b.size) return false;
  for (const item of a) if (!b.has(item)) return false;
  return true;
}
function _equalObjectMap(a, b) {
  if (a === b) return true;
  if (a == null || b == null) return false;
  return _equalMaps(a, b, _sameNumber, _equalObject2);
}
function _equalObject2(a, b) {
  if (a === b) return true;
  if (a == null || b == null) return false;
  return a.name === b.name;
}
function _equalMaps(a, b, equalKeys, equalValues, depth) {
  if (a.size !== b.size) return false;
  let shared = 0;
  for (const [key, value] of a) {
    if (!b.has(key)) continue;
    if (!equalValues(value, b.get(key), depth)) return false;
    shared++;
  }
  const equal = (x, y) => equalKeys(x[0], y[0], depth) && equalValues(x[1], y[1], depth);
  return shared === a.size || _pairOff(Array.from(a).filter(([key]) => !b.has(key)), Array.from(b).filter(([key]) => !a.has(key)), equal);
}
function _sameNumber(a, b) {
  return a === b || a !== a && b !== b;
}
function _pairOff(items, others, equal, depth) {
  while (items.length > 0) {
    const item = items.pop();
    let index = others.length - 1;
    while (index >= 0 && !equal(item, others[index], depth)) index--;
    if (index < 0) return false;
    others.splice(index, 1);
  }
  return true;
}
const make = name => ({
  tags: new Set(["a"]),
  byId: new Map([[1, {
    name
  }]])
});
export const results = [_equalObject(make("a"), make("a")), _equalObject(make("a"), make("b"))];
