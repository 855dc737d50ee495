import { isArray as _isArray, number as _number, nullish as _nullish, tuple as _tuple, isRecord as _isRecord, object as _object, string as _string, bestOf as _bestOf, union as _union, convert as _convert } from "record.macro/runtime";
function _Union() {
  return _Union.built ??= _union("object or array", [[_isArray, _tuple([_number, _nullish(_number)], void 0, { required: 1 })], [_isRecord, _bestOf([_object({ a: _number }), _object({ a: _number, b: _string })], { suspectsNull: true })]]);
}
function _decodeUnion(input) {
  return _convert(_Union(), input);
}
const failure = json => {
  try {
    return _decodeUnion(json);
  } catch (error) {
    return String(error);
  }
};
export const results = [_decodeUnion({
  a: 1,
  b: "kept"
}), failure({
  a: 1,
  b: 2
}), _decodeUnion([1])];
