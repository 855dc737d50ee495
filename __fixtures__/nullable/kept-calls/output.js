function _toOption(value) {
  return value ?? void 0;
}
function _mapOr(value, fallback, f) {
  return value == null ? fallback : f(value);
}
const owner = {
  n: 5,
  add(v) {
    return v == null ? v : v + this.n;
  }
};
let changing = 1;
const change = () => changing++;
export const usesThis = owner.add(1);
export const usesArguments = function () {
  return arguments.length;
}(1);
export const assigns = changing == null ? changing : (x => x += 10)(changing);
export const isAsync = (async x => x)(1);
const _value = {
  a: 1
};
export const destructures = (({
  a
}) => a)(_value);
const _changing = changing;
export const keepsValue = _changing == null ? _changing : [change(), _changing];
export const asValues = [[null, 1].map(_toOption), [2].map(v => _mapOr(...[v, 0, String]))];
