import { string as _string, email as _email, pipe as _pipe, withMessage as _withMessage, trimmed as _trimmed, minLength as _minLength, maxLength as _maxLength, number as _number, int as _int, object as _object, list as _list, minItems as _minItems, isRecord as _isRecord, isEmail as _isEmail, listFor as _listFor, isShorter as _isShorter, isLonger as _isLonger, validate as _validate } from "record.macro/runtime";
function _Order() {
  return _Order.built ??= _object({
    mail: _withMessage("Enter an address", _pipe(_string, _email())),
    lines: _pipe(_list(_object({
      title: _pipe(_string, _trimmed, _minLength(1, "Enter a title"), _maxLength(255)),
      count: _pipe(_number, _int())
    })), _minItems(1))
  });
}
function _fastLines(input) {
  if (input?.constructor !== Object && !_isRecord(input)) return;
  let { title, count } = input;
  title = _trimmed(title);
  if (typeof title !== "string" || _isShorter(title, 1) || _isLonger(title, 255)) return;
  if (Object.is(count, -0) || !Number.isSafeInteger(count)) return;
  return { title, count };
}
function _fastLinesList(input) {
  if (!Array.isArray(input)) return;
  const result = _listFor(input);
  for (let index = 0; index < input.length; index++) {
    let item = input[index];
    if ((item = _fastLines(item)) === void 0) return;
    result[index] = item;
  }
  return result;
}
function _fastOrder(input) {
  if (input?.constructor !== Object && !_isRecord(input)) return;
  let { mail, lines } = input;
  if (typeof mail !== "string" || !_isEmail(mail)) return;
  if ((lines = _fastLinesList(lines)) === void 0 || lines.length < 1) return;
  return { mail, lines };
}
function _validateOrder(input) {
  try {
    const value = _fastOrder(input);
    if (value !== void 0) return { value };
  } catch {}
  return _validate(_Order(), input);
}
export const valid = _validateOrder({
  mail: "ada@example.com",
  lines: [{
    title: " Tea ",
    count: 2
  }]
});
export const faulty = _validateOrder({
  lines: [{
    title: " ",
    count: 0.5
  }]
});
