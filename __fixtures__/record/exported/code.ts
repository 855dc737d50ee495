import { record } from "record.macro";

export interface User { id: number; name: string; email?: string }
export const User = record<User>();

export const inlined = User.make({ id: 1, name: "Ada" });
const indirect = (descriptor: typeof User) => descriptor;
export const same = indirect(User).make({ id: 1, name: "Ada" });
export const patched = [indirect(User).update(same, { email: "e" }), indirect(User).merge(same, { name: undefined })];
