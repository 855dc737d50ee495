import { record } from "record.macro";

enum Method { Get = "GET", Put = "PUT" }
/** @sparse */
interface Found { ok: true; method: Method; body?: string; etag?: string }
type Reply =
  | Found
  | { ok: false; method: Method; code: 404 }
  | { code: 500 | 503; ok: false; method: Method; retry?: number };
const Reply = record<Reply>();

export const found = Reply.make({ ok: true, method: Method.Get, etag: "1", body: undefined });
export const broken = Reply.make({ ok: false, code: 503, method: Method.Put });
export const missing = Reply.update(broken, JSON.parse('{ "code": 404 }'));
export const mended = Reply.update(broken, { ok: true, body: "" });
export const fields = Reply.fields.map(({ name, kind, choices }) => [name, kind, choices]);
export const layout = Reply.layout;
