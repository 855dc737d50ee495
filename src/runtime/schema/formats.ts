// The rules for strings of a known form. JSON Schema states these patterns too. So each takes linear time, looks
// neither ahead nor behind, and means the same with the `u` flag as with none.
/* oxlint-disable no-control-regex */
import { urlFrom } from "../convert/built-ins";
import { type RuleTest, rule } from "./rules";

export const EMAIL =
  /^[\w.!#$%&'*+/=?^\x60{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)+$/;
export const WEB_URL =
  /^[hH][tT][tT][pP][sS]?:\/\/(?:[^\s#/?@\\]*@)?(?:(?:[^\s\x00-\x1f\x7f#%./:<>?@[\\\]^|]+\.)*\d*[^\d\s\x00-\x1f\x7f#%./:<>?@[\\\]^|][^\s\x00-\x1f\x7f#%./:<>?@[\\\]^|]*\.?|(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}|\[[0-9a-fA-F]*:[0-9a-fA-F:.]+\])(?::(?:\d{1,4}|[0-5]\d{4}|6[0-4]\d{3}|65[0-4]\d\d|655[0-2]\d|6553[0-5]))?(?:[#/?]\S*)?$/;
export const UUID = /^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$/;
/** A day that exists. */
export const DAY =
  /^(?:\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:\d\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)$/;
/** What follows the day in an `IsoDateTime`. */
export const TIME_OF_DAY =
  /^T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

export function isEmail(text: string): boolean {
  return EMAIL.test(text);
}

export function isWebUrl(text: string): boolean {
  if (!WEB_URL.test(text)) return false;
  // Only the parser can judge an address in brackets or hex, or a name outside ASCII, where its time is quadratic.
  return !/[^!-~]|\[|xn--|0x/i.test(text) || (!/^.{8}[^#/?]{2048}/.test(text) && urlFrom(text) !== undefined);
}

export function isUuid(text: string): boolean {
  return UUID.test(text);
}

export function isIsoDate(text: string): boolean {
  return DAY.test(text);
}

export function isIsoDateTime(text: string): boolean {
  return DAY.test(text.slice(0, 10)) && TIME_OF_DAY.test(text.slice(10));
}

export function email(message = "must be an email address"): RuleTest<string> {
  return rule("email", message, isEmail);
}

export function webUrl(
  message = "must be a web address that starts with http:// or https://",
): RuleTest<string> {
  return rule("url", message, isWebUrl);
}

export function uuid(message = "must be a UUID"): RuleTest<string> {
  return rule("uuid", message, isUuid);
}

export function isoDate(message = "must be a date such as 2031-05-01"): RuleTest<string> {
  return rule("isodate", message, isIsoDate);
}

export function isoDateTime(
  message = "must be a date and time such as 2031-05-01T09:30:00Z",
): RuleTest<string> {
  return rule("isodatetime", message, isIsoDateTime);
}
