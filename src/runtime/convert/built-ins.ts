// URLs, and the built-ins that a schema takes as they are.
import { kindOf } from "../shared/values";
import { expected, expectedLike } from "./faults";
import type { Key, Path, Read } from "./types";

export function isUrl(value: unknown): value is URL {
  return kindOf(value) === "URL";
}

export function writeUrl(value: unknown, parent: Path, key?: Key): string | undefined {
  return isUrl(value) ? value.href : expected("URL", value, parent, key);
}

export function checkUrl(value: unknown, parent: Path, key?: Key): URL | undefined {
  return urlFrom(writeUrl(value, parent, key));
}

export function readUrl(value: unknown, parent: Path, key?: Key): URL | undefined {
  return urlFrom(value) ?? expectedLike("absolute URL", value, parent, key);
}

export function urlFrom(text: unknown): URL | undefined {
  try {
    return typeof text === "string" ? new URL(text) : undefined;
  } catch {
    return undefined;
  }
}

/** Whether `value` is an instance of the built-in class `name`. */
export function isInstance(name: string, value: unknown): boolean {
  if (name === "ArrayBufferView") return ArrayBuffer.isView(value);
  const kind = kindOf(value);
  if (name === "Buffer") return kind === "Uint8Array" && "readUInt8" in (value as object);
  return kind === name || (kind === "File" && name === "Blob");
}

export function instance(name: string): Read {
  return (value, parent, key) => (isInstance(name, value) ? value : expected(name, value, parent, key));
}
