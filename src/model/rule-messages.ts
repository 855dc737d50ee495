// What a broken rule says to the person who fills in the form. Each follows the name of the field.
import type { Rule, RuleName, Subject } from "./rule";

const FIXED: Partial<Record<RuleName, string>> = {
  int: "must be a whole number",
  email: "must be an email address",
  url: "must be a web address that starts with http:// or https://",
  uuid: "must be a UUID",
  pattern: "is not in the right format",
};

const SIZES: [bytes: number, unit: string][] = [
  [1024 ** 3, "GB"],
  [1e9, "GB"],
  [1024 ** 2, "MB"],
  [1e6, "MB"],
  [1e3, "KB"],
  [1024, "KB"],
];

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

function fileSize(bytes: number): string {
  const size = SIZES.find(([unit]) => bytes > 0 && bytes % unit === 0);
  return size ? `${bytes / size[0]} ${size[1]}` : counted(bytes, "byte");
}

export function messageFor({ name, limit, message }: Rule, subject: Subject): string {
  const given = message ?? FIXED[name];
  if (given !== undefined) return given;
  if (name === "above" || name === "below")
    return `must be ${name === "above" ? "more" : "less"} than ${limit}`;
  if (subject === "number" || subject === "bigint")
    return `must be ${limit} or ${name === "min" ? "more" : "less"}`;
  const [bound, count] = [name === "min" ? "at least" : "at most", Number(limit)];
  if (name === "min" && count === 1 && (subject === "string" || subject === "file"))
    return "must not be empty";
  if (subject === "file") return `must be ${bound} ${fileSize(count)}`;
  return `must have ${bound} ${counted(count, subject === "string" ? "character" : "item")}`;
}
