import { asPatch as _asPatch, patched as _patched, hasOwn as _hasOwn, noMember as _noMember, hasUnlisted as _hasUnlisted, addUnlisted as _addUnlisted, describeFields as _describeFields } from "record.macro/runtime";
function _updateReply(record, patch) {
  return _patchReply(record, _asPatch(patch, _keysOfAnyReply), false);
}
function _keysOfAnyReply() {
  return ["ok", "method", "body", "etag", "code", "retry"];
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
    case true:
      return _patchReplyOkTrue(record, patch, skipsUndefined);
    case false:
      switch (code) {
        case 404:
          return { ok, method, code };
        case 500:
        case 503:
          return { code, ok, method, retry };
        default:
          throw _noMember("Reply", "code", code);
      }
    default:
      throw _noMember("Reply", "ok", ok);
  }
}
function _patchReplyOkTrue(record, patch, skipsUndefined) {
  const next = { ok: void 0, method: void 0 };
  const gaps = _assignReplyOkTrue(next, record, false, true) + _assignReplyOkTrue(next, patch, skipsUndefined, false);
  return gaps ? _makeReplyOkTrue(next) : next;
}
function _assignReplyOkTrue(next, source, skipsUndefined, isRecord) {
  let gaps = 0,
    count = 0;
  for (const key in source) if (_hasOwn(source, key)) {
    count++;
    const value = source[key];
    if (value === void 0 && skipsUndefined) continue;
    switch (key) {
      case "ok":
        next.ok = value;
        continue;
      case "method":
        next.method = value;
        continue;
      case "body":
        next.body = value;
        break;
      case "etag":
        next.etag = value;
        break;
      default:
        continue;
    }
    if (value === void 0) gaps++;
  }
  if (isRecord && _hasUnlisted(source, count)) _addUnlisted(next, source, _keysOfReplyOkTrue());
  return gaps;
}
function _makeReplyOkTrue(init) {
  const record = { ok: init.ok, method: init.method };
  let value,
    count = 0;
  for (const key in init) if (_hasOwn(init, key)) {
    count++;
    switch (key) {
      case "body":
        if ((value = init[key]) !== void 0) record.body = value;
        break;
      case "etag":
        if ((value = init[key]) !== void 0) record.etag = value;
        break;
    }
  }
  if (_hasUnlisted(init, count)) _addUnlisted(record, init, _keysOfReplyOkTrue());
  return record;
}
function _keysOfReplyOkTrue() {
  return ["ok", "method", "body", "etag"];
}
function _updateReplyOkTrue(record, patch) {
  return _patchReplyOkTrue(record, _asPatch(patch, _keysOfReplyOkTrue), false);
}
function _keysOfReply() {
  return ["ok", "method"];
}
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
export const fields = /*#__PURE__*/_describeFields(_keysOfReply, "bs", _updateReply, {
  1: {
    choices: ["GET", "PUT"]
  }
}).map(({
  name,
  kind,
  choices
}) => [name, kind, choices]);
export const layout = "sparse";
