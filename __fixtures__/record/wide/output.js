import { sparseRecord as _sparseRecord, make as _make, update as _update, entriesOf as _entriesOf } from "record.macro/runtime";
function _Wide() {
  return _Wide.built ??= _sparseRecord("id q1? q2? q3? w1? w2? w3? e1? e2? e3? r1? r2? r3? t1? t2? t3? y1? y2? y3?", "id");
}
function _makeWide(init) {
  return _make(_Wide(), init);
}
function _updateWide(record, patch) {
  return _update(_Wide(), record, patch);
}
function _entriesOfWide(record) {
  return _entriesOf(_Wide(), record);
}
export const make = _makeWide,
  update = _updateWide,
  entries = _entriesOfWide;
export const made = _makeWide({
  ...{
    y3: 1,
    e1: undefined,
    other: 2
  },
  id: 0,
  e2: 3
});
export const listed = _entriesOfWide(_updateWide(made, {
  q1: 4
}));
