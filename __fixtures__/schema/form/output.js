import { withHooks as _withHooks, collectIn as _collectIn, collectError as _collectError, validated as _validated, formText as _formText, formNumber as _formNumber, runTest as _runTest, formChoice as _formChoice, isFilled as _isFilled, formCheckbox as _formCheckbox, hasText as _hasText, flatFields as _flatFields } from "record.macro/runtime";
function _validateSignup(input, hooks) {
  const faults = [];
  let value;
  try {
    value = _parseSignup(input, _collectIn(faults, { hooks }));
  } catch (error) {
    _collectError(faults, error);
  }
  return _validated(value, faults);
}
function _parseSignup(input, parent, key) {
  input = _flatFields(input);
  const path = { parent, key, run: parent.run };
  return {
    email: _formText(input.email, path, "email"),
    age: _runTest(path.run.hooks.checkAge, _formNumber(input.age, path, "age"), path, "age"),
    plan: _isFilled(input.plan) ? _formChoice(["free", "pro"], '"free" or "pro"', input.plan, path, "plan") : "free",
    newsletter: _formCheckbox(input.newsletter, path, "newsletter"),
    company: _hasText(input.company) ? _formText(input.company, path, "company") : void 0
  };
}
const Signup = {
  validate: /*#__PURE__*/_withHooks(_validateSignup, {
    checkAge: n => n >= 18 || "must be 18 or over"
  })
};
export const valid = Signup.validate(new URLSearchParams("email=a@b.c&age=+36&newsletter=on&company="));
export const faulty = Signup.validate(new URLSearchParams("age=17&plan=gold"));
