import { noOtherKeys as _noOtherKeys, string as _string, minLength as _minLength, detailed as _detailed, pipe as _pipe, optional as _optional, asRecord as _asRecord, objectWith as _objectWith, isRecord as _isRecord, isShorter as _isShorter, codedIssueOf as _codedIssueOf, validate as _validate } from "record.macro/runtime";
function _Object() {
  return _Object.built ??= _objectWith({
    title: _pipe(_string, _detailed({ limit: 1, subject: "length" }, _minLength(1))),
    note: _optional(_string)
  }, _asRecord, [_noOtherKeys()]);
}
function _fastObject(input) {
  if (input?.constructor !== Object && !_isRecord(input)) return;
  let { title, note } = input;
  if (typeof title !== "string" || _isShorter(title, 1)) return;
  if (note !== void 0 && typeof note !== "string") return;
  for (const key in input) if (key !== "title" && key !== "note") return;
  return { title, note };
}
function _validateObject(input) {
  try {
    const value = _fastObject(input);
    if (value !== void 0) return { value };
  } catch {}
  return _validate(_Object(), input, void 0, _codedIssueOf);
}
export const good = _validateObject({
  title: "Hello"
});
export const faulty = _validateObject({
  title: "",
  note: null,
  id: 1
});
