import { string as _string, encodedBy as _encodedBy, asArray as _asArray, withinDepth as _withinDepth, tuple as _tuple, itemsOf as _itemsOf, list as _list, asObject as _asObject, jsonObject as _jsonObject, convert as _convert, withHooks as _withHooks, given as _given, decodedBy as _decodedBy, mapOf as _mapOf, object as _object } from "record.macro/runtime";
function _ObjectJson() {
  return _ObjectJson.built ??= _jsonObject({
    rules: _list(_tuple([_string, _encodedBy(hooks => hooks.customRegExp, "RegExp")], _withinDepth(_asArray)), _withinDepth(_itemsOf("Map")))
  }, _withinDepth(_asObject));
}
function _encodeObject(input, hooks) {
  return _convert(_ObjectJson(), input, hooks);
}
function _Object() {
  return _Object.built ??= _object({
    rules: _mapOf(_tuple([_string, _decodedBy(hooks => hooks.customRegExp, _given("RegExp"))]))
  });
}
function _decodeObject(input, hooks) {
  return _convert(_Object(), input, hooks);
}
const _hooks = {
  customRegExp: {
    encode: rule => rule.source,
    decode: json => new RegExp(String(json))
  }
};
const encode = /*#__PURE__*/_withHooks(_encodeObject, _hooks),
  decode = /*#__PURE__*/_withHooks(_decodeObject, _hooks);
export const json = encode({
  rules: new Map([["zip", /^\d{4}$/]])
});
export const back = decode(json);
