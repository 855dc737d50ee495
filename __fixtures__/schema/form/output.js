function _parseSignup(input, parent, key) {
  input = _byName(input);
  const path = { parent, key, run: parent.run };
  return {
    email: _textOf(input.email, path, "email"),
    age: _test(path.run.checkAge, _parseNumber(input.age, path, "age"), path, "age"),
    plan: _isFilled(input.plan) ? _parseChoice(input.plan, path, "plan") : "free",
    newsletter: _parseBoolean(input.newsletter, path, "newsletter"),
    company: _isFilled(input.company, true) ? _textOf(input.company, path, "company") : void 0
  };
}
function _schemaOfSignup(hooks) {
  const validate = input => {
    const issues = [];
    const report = (message, path) => issues.push({
      path,
      message
    });
    try {
      const value = _parseSignup(_entriesOf(input), { parent: report, run: hooks });
      if (issues.length === 0) return {
        value
      };
    } catch (error) {
      issues.push({
        path: [],
        message: error?.message ?? "is not valid"
      });
    }
    return {
      issues
    };
  };
  return {
    validate
  };
}
function _parseNumber(input, parent, key) {
  const text = _textOf(input, parent, key)?.trim();
  if (/^[-+.\de]+$/i.test(text) && text - text === 0) return +text + 0;
  if (/^[-+.\d]*,[.,\d]{1,40}$/.test(text)) return _fail(`ambiguous number "${text}": write it as 1234.5`, parent, key);
  return _expectedText("a number", text, parent, key);
}
function _parseChoice(input, parent, key) {
  const text = _textOf(input, parent, key)?.trim();
  if (text === "free" || text === "pro") return text;
  return _expectedText('"free" or "pro"', text, parent, key);
}
function _parseBoolean(input, parent, key) {
  const text = `${input?.at(-1) ?? ""}`.trim();
  return /^(on|true|yes|1)$/i.test(text) || (/^(off|false|no|0|)$/i.test(text) ? false : _expectedText("on or off", text, parent, key));
}
function _entriesOf(input) {
  if (typeof input?.getAll === "function") return Array.from(input);
  if ({}.toString.call(input) !== "[object Object]") throw Error("expected a form");
  return Object.entries(input).flatMap(([name, values]) => [values ?? []].flat().map(value => [name, value]));
}
function _textOf(values = [], parent, key) {
  return values.length === 1 && typeof values[0] === "string" ? values[0] : _fail(values.length > 1 ? `expected one value, got ${values.length}` : values.length ? "expected text" : "is required", parent, key);
}
function _test(test, value, parent, key) {
  let verdict;
  try {
    verdict = value === void 0 || test(value);
  } catch (error) {
    verdict = `${error?.message ?? error}`;
  }
  return verdict === true ? value : _fail(typeof verdict === "string" && verdict || "is not valid", parent, key);
}
function _isFilled(values, spacesCount) {
  return values?.some(value => (spacesCount ? value : value?.trim?.()) !== "");
}
function _byName(entries) {
  const groups = Object.create(null);
  for (const [name, value] of entries) (groups[name.replace(/\[]$/, "")] ??= []).push(value);
  return groups;
}
function _fail(message, parent, key, path = []) {
  let at = { parent, key };
  for (; typeof at !== "function"; at = at.parent) if (at.key !== void 0) path = [at.key, ...path];
  at(message, path);
}
function _expectedText(what, text, parent, key) {
  if (text !== void 0) _fail(text ? `expected ${what}, got ${JSON.stringify(text.slice(0, 60))}` : "is required", parent, key);
}
const Signup = _schemaOfSignup({
  checkAge: n => n >= 18 || "must be 18 or over"
});
export const valid = Signup.validate(new URLSearchParams("email=a@b.c&age=+36&newsletter=on&company="));
export const faulty = Signup.validate(new URLSearchParams("age=17&plan=gold"));
