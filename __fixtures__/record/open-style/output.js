import { sparseRecord as _sparseRecord, make as _make, update as _update, entriesOf as _entriesOf } from "record.macro/runtime";
function _Style() {
  return _Style.built ??= _sparseRecord("marginLeft? marginTop? maxHeight? maxWidth? minHeight? minWidth? margin? step1In? step1Out? step2In? step2Out? step3In? step3Out? step4In? step4Out? step5In? step5Out?", void 0, key => key.startsWith("--"));
}
function _makeStyle(init) {
  return _make(_Style(), init);
}
function _updateStyle(record, patch) {
  return _update(_Style(), record, patch);
}
function _entriesOfStyle(record) {
  return _entriesOf(_Style(), record);
}
export const inlined = {
  "--gap": "4px",
  color: "red"
};
export const narrowed = _makeStyle({
  ...inlined,
  margin: 0,
  "--last": "1"
});
export const updated = _updateStyle(narrowed, {
  "--gap": undefined,
  marginTop: 1
});
export const listed = _entriesOfStyle(updated);
