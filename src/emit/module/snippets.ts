// Pieces of JavaScript source. Users' text enters emitted code only through `quote`.

/** Up to this many fields, code names each one. Past it, code loops, so that its cost follows the data. */
export const WIDE = 16;

export const isPlainName = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);

/** Whether a read of `name` on a plain object could be answered by `Object.prototype`. */
export const isInherited = (name: string): boolean => name in Object.prototype;

/** A string literal that is also safe inside an HTML `<script>`. */
export function quote(text: string): string {
  return JSON.stringify(text)
    .replaceAll(/<(?=\/script|script|!--)/gi, "\\x3C")
    .replaceAll("\u2028", "\\u2028")
    .replaceAll("\u2029", "\\u2029");
}

export function literal(value: string | number | boolean | bigint | null | undefined): string {
  if (value === undefined) return "void 0";
  return typeof value === "string" ? quote(value) : typeof value === "bigint" ? `${value}n` : String(value);
}

export const caseLabels = (values: Parameters<typeof literal>[0][]): string =>
  values.map((value) => `case ${literal(value)}:`).join(" ");

/** A key in an object literal. Written plainly, `__proto__` would set the prototype. */
export const key = (name: string): string =>
  name === "__proto__" ? '["__proto__"]' : isPlainName(name) ? name : quote(name);

export const member = (object: string, name: string): string =>
  isPlainName(name) ? `${object}.${name}` : `${object}[${quote(name)}]`;

export const hasOwn = (object: string, keyCode: string): string =>
  `({}).hasOwnProperty.call(${object}, ${keyCode})`;

/** Reads a field, but never from `Object.prototype`. */
export const read = (object: string, name: string): string =>
  isInherited(name)
    ? `(${hasOwn(object, quote(name))} ? ${member(object, name)} : void 0)`
    : member(object, name);

/** A name fit to be part of an identifier: `button-props` gives `ButtonProps`. */
export function pascal(name: string): string {
  return (name.match(/[A-Za-z\d]+/g) ?? [])
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");
}

export const arrayCode = (items: string[]): string => `[${items.join(", ")}]`;

export function objectCode(entries: [name: string, code: string][]): string {
  const property = ([name, code]: [string, string]): string =>
    name === code ? name : `${key(name)}: ${code}`;
  return `{ ${entries.map(property).join(", ")} }`;
}

/** An object, or its entries if a literal would put a key such as `1` first. */
export function orderedCode(entries: [name: string, code: string][]): string {
  const keepsOrder = Object.keys(Object.fromEntries(entries)).every(
    (name, index) => name === entries[index]?.[0],
  );
  if (!keepsOrder) return arrayCode(entries.map(([name, code]) => arrayCode([quote(name), code])));
  return `{ ${entries.map(([name, code]) => `${key(name)}: ${code}`).join(", ")} }`;
}

/** An object of the options that are set, if any is. */
export function optionsCode(options: Record<string, string | undefined>): string | undefined {
  const given = Object.entries(options).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return given.length > 0 ? objectCode(given) : undefined;
}

/** An argument or an option that is left out unless it is `true`. */
export const flag = (isSet: boolean): string | undefined => (isSet ? "true" : undefined);

/** Code that makes `value` afresh. */
export function dataCode(value: unknown): string {
  if (Array.isArray(value)) return arrayCode(value.map(dataCode));
  if (typeof value !== "object" || value === null) return literal(value as Parameters<typeof literal>[0]);
  return `{ ${Object.entries(value)
    .map(([name, item]) => `${key(name)}: ${dataCode(item)}`)
    .join(", ")} }`;
}

/** A literal, unless it could end an HTML `<script>`. `source` has escaped each slash and line break. */
export function regExpCode(pattern: string): string {
  const { source } = new RegExp(pattern, "u");
  return /<(\/?script|!--)/i.test(source)
    ? `/*#__PURE__*/ new RegExp(${quote(pattern)}, "u")`
    : `/${source}/u`;
}
