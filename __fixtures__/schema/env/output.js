import { formText as _formText, variable as _variable, isUnset as _isUnset, refuse as _refuse, orElse as _orElse, formNumber as _formNumber, quotingNothing as _quotingNothing, isUnsetOrSpaces as _isUnsetOrSpaces, commaItems as _commaItems, list as _list, optional as _optional, object as _object, validator as _validator } from "record.macro/runtime";
function _Env() {
  return _Env.built ??= _object({
    NAME: _orElse(_variable(_formText), _refuse("is required", "required"), _isUnset),
    PORT: _orElse(_variable(_quotingNothing("expected a number", _formNumber)), () => 3000, _isUnsetOrSpaces),
    HOSTS: _optional(_variable(_list(_formText, _commaItems)), _isUnsetOrSpaces)
  });
}
export const good = _validator(_Env)({
  NAME: "shop",
  HOSTS: "a, b"
});
export const faulty = _validator(_Env)({
  NAME: "",
  PORT: "secret"
});
