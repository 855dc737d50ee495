import { sparseRecord as _sparseRecord, hasOwn as _hasOwn, withFieldsListed as _withFieldsListed, make as _make, asPatch as _asPatch } from "record.macro/runtime";
function _Box() {
  return _Box.built ??= _sparseRecord("top right bottom left width height gap color border shadow font hidden fixed");
}
function _assignBox(next, source, skipsUndefined) {
  let gaps = 0;
  for (const key in source) if (_hasOwn(source, key)) {
    const value = source[key];
    if (value === void 0 && skipsUndefined) continue;
    switch (key) {
      case "top": next.top = value; break;
      case "right": next.right = value; break;
      case "bottom": next.bottom = value; break;
      case "left": next.left = value; break;
      case "width": next.width = value; break;
      case "height": next.height = value; break;
      case "gap": next.gap = value; break;
      case "color": next.color = value; break;
      case "border": next.border = value; break;
      case "shadow": next.shadow = value; break;
      case "font": next.font = value; break;
      case "hidden": next.hidden = value; break;
      case "fixed": next.fixed = value; break;
      default: continue;
    }
    if (value === void 0) gaps++;
  }
  return gaps;
}
function _patchBox(record, patch, skipsUndefined) {
  const next = {};
  const gaps = _assignBox(next, _withFieldsListed(_Box(), record), false) + _assignBox(next, patch, skipsUndefined);
  return gaps > 0 ? _make(_Box(), next) : next;
}
function _updateBox(record, patch) {
  return _patchBox(record, _asPatch(_Box(), patch), false);
}
const move = (box, patch) => _updateBox(box, patch);
export const moved = move({
  top: 0,
  color: "teal"
}, {
  top: undefined,
  left: 8
});
