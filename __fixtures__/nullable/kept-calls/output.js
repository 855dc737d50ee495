function _toOption(value) {
  return value ?? void 0;
}
function _mapOr(value, fallback, f) {
  return value == null ? fallback : f(value);
}
const owner = {
  n: 5,
  add(v) {
    return v == null ? v : (x => x + this.n)(v);
  }
};
let changing = 1;
const change = () => changing++;
export const usesThis = owner.add(1);
export const usesArguments = 1 == null ? 1 : function () {
  return arguments.length;
}(1);
export const assigns = changing == null ? changing : (x => x += 10)(changing);
export const isAsync = 1 == null ? 1 : (async x => x)(1);
const _value = {
  a: 1
};
export const destructures = _value == null ? _value : (({
  a
}) => a)(_value);
const _changing = changing;
export const keepsValue = _changing == null ? _changing : [change(), _changing];
export const asValues = [[null, 1].map(_toOption), [2].map(v => _mapOr(...[v, 0, String]))];
