import { sparseRecord as _sparseRecord, fixedRecord as _fixedRecord, unionRecord as _unionRecord, patched as _patched, hasOwn as _hasOwn, applyPatch as _applyPatch, withFieldsListed as _withFieldsListed, make as _make, asPatch as _asPatch, fieldsOf as _fieldsOf } from "record.macro/runtime";
function _ReplyOkTrue() {
  return _ReplyOkTrue.built ??= _sparseRecord("ok method body etag", "ok method");
}
function _Reply() {
  return _Reply.built ??= _unionRecord("Reply", "ok", [[true, _ReplyOkTrue()], [false, _unionRecord("Reply", "code", [[404, _fixedRecord("ok method code", init => ({ ok: init.ok, method: init.method, code: init.code }))], [500, 503, _fixedRecord("code ok method retry", init => ({ code: init.code, ok: init.ok, method: init.method, retry: init.retry }))]])]], {
    ok: "boolean",
    method: ["GET", "PUT"]
  });
}
function _assignReplyOkTrue(next, source, skipsUndefined) {
  let gaps = 0;
  for (const key in source) if (_hasOwn(source, key)) {
    const value = source[key];
    if (value === void 0 && skipsUndefined) continue;
    switch (key) {
      case "ok": next.ok = value; continue;
      case "method": next.method = value; continue;
      case "body": next.body = value; break;
      case "etag": next.etag = value; break;
      default: continue;
    }
    if (value === void 0) gaps++;
  }
  return gaps;
}
function _patchReplyOkTrue(record, patch, skipsUndefined) {
  const next = { ok: void 0, method: void 0 };
  const gaps = _assignReplyOkTrue(next, _withFieldsListed(_ReplyOkTrue(), record), false) + _assignReplyOkTrue(next, patch, skipsUndefined);
  return gaps > 0 ? _make(_ReplyOkTrue(), next) : next;
}
function _patchReply(record, patch, skipsUndefined) {
  let { ok, code, method, retry } = record;
  for (const key in patch) if (_hasOwn(patch, key)) {
    if (key === "ok") {
      ok = _patched(ok, patch[key], skipsUndefined);
    } else if (key === "code") {
      code = _patched(code, patch[key], skipsUndefined);
    } else if (key === "method") {
      method = _patched(method, patch[key], skipsUndefined);
    } else if (key === "retry") {
      retry = _patched(retry, patch[key], skipsUndefined);
    }
  }
  switch (ok) {
    case true: return _patchReplyOkTrue(record, patch, skipsUndefined);
    case false:
      switch (code) {
        case 404: return { ok, method, code };
        case 500:
        case 503: return { code, ok, method, retry };
        default: return _applyPatch(_Reply(), record, patch, skipsUndefined);
      }
    default: return _applyPatch(_Reply(), record, patch, skipsUndefined);
  }
}
function _updateReply(record, patch) {
  return _patchReply(record, _asPatch(_Reply(), patch), false);
}
function _updateReplyOkTrue(record, patch) {
  return _patchReplyOkTrue(record, _asPatch(_ReplyOkTrue(), patch), false);
}
const _ReplyFields = /*#__PURE__*/_fieldsOf(_Reply, _patchReply);
var Method = /*#__PURE__*/function (Method) {
  Method["Get"] = "GET";
  Method["Put"] = "PUT";
  return Method;
}(Method || {});
/** @sparse */
export const found = {
  ok: true,
  method: Method.Get,
  etag: "1"
};
export const broken = {
  code: 503,
  ok: false,
  method: Method.Put,
  retry: void 0
};
export const missing = _updateReply(broken, JSON.parse('{ "code": 404 }'));
export const mended = _updateReplyOkTrue(broken, {
  ok: true,
  body: ""
});
export const fields = _ReplyFields.map(({
  name,
  kind,
  choices
}) => [name, kind, choices]);
export const layout = "sparse";
