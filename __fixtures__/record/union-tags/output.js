function _updateReply(record, patch) {
  let { ok, code, method, retry } = record;
  for (const key in patch) if ({}.hasOwnProperty.call(patch, key)) switch (key) {
    case "ok":
      ok = patch[key];
      break;
    case "code":
      code = patch[key];
      break;
    case "method":
      method = patch[key];
      break;
    case "retry":
      retry = patch[key];
      break;
  }
  switch (ok) {
    case true:
      return _updateReplyOkTrue(record, patch);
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
function _updateReplyOkTrue(record, patch) {
  const next = { ok: void 0, method: void 0 };
  const gaps = _assignReplyOkTrue(next, record) + _assignReplyOkTrue(next, patch);
  return gaps ? _makeReplyOkTrue(next) : next;
}
function _assignReplyOkTrue(next, source, skipsUndefined) {
  let gaps = 0;
  for (const key in source) if ({}.hasOwnProperty.call(source, key)) {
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
  return gaps;
}
function _makeReplyOkTrue(init) {
  const record = { ok: init.ok, method: init.method };
  let value;
  for (const key in init) if ({}.hasOwnProperty.call(init, key)) switch (key) {
    case "body":
      if ((value = init[key]) !== void 0) record.body = value;
      break;
    case "etag":
      if ((value = init[key]) !== void 0) record.etag = value;
      break;
  }
  return record;
}
function _keysOfReply() {
  return ["ok", "method"];
}
function _fieldsOfReply() {
  const extras = {
    1: {
      choices: ["GET", "PUT"]
    }
  };
  return _keysOfReply().map((name, index) => ({
    name,
    kind: ["boolean", "string"]["01"[index]],
    optional: false,
    nullable: false,
    readonly: false,
    ...extras[index],
    get: record => record[name],
    set: (record, value) => _updateReply(record, { [name]: value })
  }));
}
function _noMember(union, tag, value) {
  const shown = typeof value === "string" ? '"' + value + '"' : String(value);
  return new TypeError(`No member of ${union} has the ${tag} ${shown}`);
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
export const fields = /*#__PURE__*/_fieldsOfReply().map(({
  name,
  kind,
  choices
}) => [name, kind, choices]);
export const layout = "sparse";
