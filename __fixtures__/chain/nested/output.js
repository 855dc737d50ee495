function _withKey(object, key, value) {
  if (!Array.isArray(object)) return {
    ...object,
    [key]: value
  };
  const copy = object.slice();
  if (typeof key === "number" || key === "length") copy[key] = value;else Object.defineProperty(copy, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true
  });
  return copy;
}
const data = {
  points: [{
    x: 1
  }],
  at: {
    index: 0
  }
};
export const inRecord = {
  x: null ?? 3,
  y: data?.at?.index ?? void 0
};
export const inPath = data?.points?.[data?.at?.index ?? 9]?.x ?? void 0;
const _points = data?.points;
let _old, _new;
export const inCallback = _points == null || Object.is(_old = _points[0], _new = {
  x: _old.x,
  y: _old.x + 1
}) ? data : {
  ...data,
  points: _withKey(_points, 0, _new)
};
let _at, _value;
export const composed = (_at = data.at, _at == null ? _at : (_value = data.points[_at.index], _value == null ? _value : _value.x + _at.index)) ?? -1;
