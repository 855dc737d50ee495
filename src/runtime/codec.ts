import type { Fault } from "./convert/types";

/** The message of what `encode` and `decode` throw. */
export function messageAt({ path, message }: Fault): string {
  const steps = path.map((key, index) => {
    const isName = typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key);
    return isName ? (index > 0 ? `.${key}` : key) : `[${JSON.stringify(key)}]`;
  });
  return path.length > 0 ? `${steps.join("")}: ${message}` : message;
}
