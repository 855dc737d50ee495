import { collectIn as _collectIn, collectError as _collectError, validated as _validated, withMessage as _withMessage, isRecord as _isRecord, expected as _expected, string as _string, breaks as _breaks, isEmail as _isEmail, listFor as _listFor, isLonger as _isLonger, number as _number } from "record.macro/runtime";
function _validateOrder(input) {
  const faults = [];
  let value;
  try {
    value = _checkOrder(input, _collectIn(faults));
  } catch (error) {
    _collectError(faults, error);
  }
  return _validated(value, faults);
}
function _checkOrder(input, parent, key) {
  if (input?.constructor !== Object && !_isRecord(input)) return _expected("object", input, parent, key);
  const path = { parent, key };
  return {
    mail: _checkStringEmail(input.mail, _withMessage(path, "Enter an address"), "mail"),
    lines: _checkLinesListMin(input.lines, path, "lines")
  };
}
function _checkStringEmail(input, parent, key) {
  const value = _string(input, parent, key);
  if (value === void 0) return;
  if (!_isEmail(value)) return _breaks("email", "must be an email address", parent, key);
  return value;
}
function _checkLinesListMin(input, parent, key) {
  const value = _checkLinesList(input, parent, key);
  if (value === void 0) return;
  if (value.length < 1) return _breaks("min", "must have at least 1 item", parent, key, 1);
  return value;
}
function _checkLinesList(input, parent, key) {
  if (!Array.isArray(input)) return _expected("array", input, parent, key);
  const path = { parent, key };
  const result = _listFor(input);
  for (let index = 0; index < input.length; index++) result[index] = _checkLines(input[index], path, index);
  return result;
}
function _checkLines(input, parent, key) {
  if (input?.constructor !== Object && !_isRecord(input)) return _expected("object", input, parent, key);
  const path = { parent, key };
  return {
    title: _checkStringTrimMinMax(input.title, path, "title"),
    count: _checkNumberInt(input.count, path, "count")
  };
}
function _checkStringTrimMinMax(input, parent, key) {
  const value = _string(input, parent, key)?.trim();
  if (value === void 0) return;
  if (value === "") return _breaks("min", "Enter a title", parent, key, 1);
  if (_isLonger(value, 255)) return _breaks("max", "must have at most 255 characters", parent, key, 255);
  return value;
}
function _checkNumberInt(input, parent, key) {
  const value = _number(input, parent, key);
  if (value === void 0) return;
  if (!Number.isSafeInteger(value)) return _breaks("int", "must be a whole number", parent, key);
  return value;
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
