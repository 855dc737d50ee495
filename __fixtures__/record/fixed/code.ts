import { record } from "record.macro";

interface User { id: number; name: string; email?: string; address?: { city?: string } }
const User = record<User>();
const name = "Grace";
const maybe = undefined as string | undefined;

export const ada = User.make({ name: "Ada", id: 1 });
export const renamed = User.update(ada, { name });
export const cleared = User.update(User.make({ id: 2, name, email: "g@example.com" }), { email: undefined });
export const merged = User.merge(ada, { name: maybe, email: "a@example.com", id: undefined });
export const about = [User.layout, User.keys];
