import { formText as _formText, formNumber as _formNumber, runTest as _runTest, checked as _checked, formChoice as _formChoice, isUnfilled as _isUnfilled, orElse as _orElse, formCheckbox as _formCheckbox, hasNoText as _hasNoText, optional as _optional, flatFields as _flatFields, objectWith as _objectWith, validate as _validate, withHooks as _withHooks } from "record.macro/runtime";
function _Signup() {
  return _Signup.built ??= _objectWith({
    email: _formText,
    age: _checked(_formNumber, hooks => hooks.checkAge, _runTest),
    plan: _orElse(_formChoice(["free", "pro"]), () => "free", _isUnfilled),
    newsletter: _formCheckbox,
    company: _optional(_formText, _hasNoText)
  }, _flatFields);
}
function _validateSignup(input, hooks) {
  return _validate(_Signup(), input, hooks);
}
const Signup = {
  validate: /*#__PURE__*/_withHooks(_validateSignup, {
    checkAge: n => n >= 18 || "must be 18 or over"
  })
};
export const valid = Signup.validate(new URLSearchParams("email=a@b.c&age=+36&newsletter=on&company="));
export const faulty = Signup.validate(new URLSearchParams("age=17&plan=gold"));
