// The holes of template-literal types, by TypeScript's rules.

export function isNumberText(text: string): boolean {
  return text !== "" && Number.isFinite(Number(text));
}

export function isBigIntText(text: string): boolean {
  return /^-?(0|[1-9]\d*|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(text);
}

export function anyKey(): boolean {
  return true;
}
