import { chain } from "record.macro";

const user = { name: null as string | null, age: 0 };

export const seen: string[] = [];
if (chain(user, (u) => u.name) && chain(user, (u) => u.age)) seen.push("both");
if (!chain(user, (u) => u.name)!) seen.push("no name");
export const replaced = [chain(user, (u) => u.name) ?? "none", chain(user, (u) => u.name) || "none"];
export const neverNull = [chain(user, (u) => u.name) && "some", user.age || chain(user, (u) => u.name)];
