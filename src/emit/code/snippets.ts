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

export const key = (name: string): string => (isPlainName(name) ? name : quote(name));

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
