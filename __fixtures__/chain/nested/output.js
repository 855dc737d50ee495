import { copyWithItem as _copyWithItem, canSpread as _canSpread, copyWith as _copyWith } from "record.macro/runtime";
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
let _points, _old, _new;
export const inCallback = data == null || (_points = data.points) == null || ArrayBuffer.isView(_points) && _points.length <= 0 || (_old = _points[0], _new = {
  x: _old.x,
  y: _old.x + 1
}, Object.is(_old, _new)) ? data : _canSpread(data) ? {
  ...data,
  points: _copyWithItem(_points, 0, _new)
} : _copyWith(data, "points", _copyWithItem(_points, 0, _new));
const _at = data.at;
let _value;
export const composed = (_at == null ? _at : (_value = data.points[_at.index], _value == null ? _value : _value.x + _at.index)) ?? -1;
