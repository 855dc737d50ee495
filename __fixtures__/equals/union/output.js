import { isObject as _isObject, sameNumber as _sameNumber, deeper as _deeper } from "record.macro/runtime";
function _equalExpr(a, b, depth) {
  if (a === b) return true;
  if (a == null || b == null) return false;
  if (_isObject(a)) {
    if (!_isObject(b)) return false;
    if (a.op !== b.op) return false;
    switch (a.op) {
      case "neg": return _equalNeg(a, b, depth);
      case "sum": return _equalSum(a, b, depth);
      default: return false;
    }
  }
  return _sameNumber(a, b);
}
function _equalsExpr(a, b) {
  return _equalExpr(a, b, 0);
}
function _equalNeg(a, b, depth) {
  if (a === b) return true;
  if (a == null || b == null) return false;
  depth = _deeper(depth);
  return a.op === b.op && _equalExpr(a.of, b.of, depth);
}
function _equalSum(a, b, depth) {
  if (a === b) return true;
  if (a == null || b == null) return false;
  depth = _deeper(depth);
  return a.op === b.op && _equalExprList(a.of, b.of, depth);
}
function _equalExprList(a, b, depth) {
  if (a === b) return true;
  if (a == null || b == null) return false;
  depth = _deeper(depth);
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!_equalExpr(a[index], b[index], depth)) return false;
  return true;
}
export const results = [_equalsExpr({
  op: "sum",
  of: [1, {
    op: "neg",
    of: 2
  }]
}, {
  op: "sum",
  of: [1, {
    op: "neg",
    of: 2
  }]
}), _equalsExpr({
  op: "neg",
  of: 1
}, {
  op: "sum",
  of: [1]
}), _equalsExpr({
  op: "neg",
  of: 1
}, 1)];
