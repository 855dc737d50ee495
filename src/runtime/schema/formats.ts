// The tests of `Email`, `Url` and `Uuid`. JSON Schema states the same ones, so model/rule.ts builds each from its parts.
/* oxlint-disable no-control-regex */

export function isEmail(text: string): boolean {
  return /^[\w.!#$%&'*+/=?^\x60{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)+$/.test(
    text,
  );
}

export function isWebUrl(text: string): boolean {
  return /^[hH][tT][tT][pP][sS]?:\/\/(?:[^\s#/?@\\]*@)?(?:(?:[^\s\x00-\x1f\x7f#%./:<>?@[\\\]^|]+\.)*(?!\d+\.?(?:[#/:?]|$))[^\s\x00-\x1f\x7f#%./:<>?@[\\\]^|]+\.?|(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}|\[[0-9a-fA-F]*:[0-9a-fA-F:.]+\])(?::(?:\d{0,4}|[0-5]\d{4}|6[0-4]\d{3}|65[0-4]\d\d|655[0-2]\d|6553[0-5]))?(?:[#/?]\S*)?$/.test(
    text,
  );
}

export function isUuid(text: string): boolean {
  return /^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$/.test(text);
}
